#pragma once

#include <string>
#include <vector>

#include "ordo/draw/geometry.hpp"

namespace ordo {

/// What a colour is for. The renderer chooses the colours themselves.
enum class Ink { plain, faint, first, second, third, fourth, fifth, sixth };

/// The k-th accent; they repeat after six. O(1).
Ink accent(Index k);

/// A finished picture: everything has its place, and nothing depends on the output format.
struct Scene {
  struct Circle {
    Point centre;
    double radius;
    Ink ink = Ink::plain;
    bool filled = false;
    std::string tooltip = {};
  };
  /// A line between two circles, given by their positions in `circles`.
  struct Link {
    Index from, to;
    Ink ink = Ink::plain;
  };
  struct Stroke {
    Point from, to;
    Ink ink = Ink::plain;
    bool dashed = false;
  };
  struct Text {
    Point centre;
    std::string text;  ///< may hold "\n"
    Ink ink = Ink::plain;
    bool italic = false;
  };

  std::vector<Circle> circles;
  std::vector<Link> links;
  std::vector<Stroke> strokes;
  std::vector<Text> texts;
};

inline constexpr double font_size = 12;

/// The room that a text takes, centred on the origin. It is estimated from the letters and not
/// from an installed font, so a layout is the same on every machine. Linear in the text.
Box text_box(const std::string& text);

/// The text broken at spaces into lines of about `width` points. Linear in the text.
std::string wrapped(const std::string& text, double width);

/// The colour of an ink as "#rrggbb". O(1).
std::string colour_of(Ink ink);

/// The bytes of the picture, through Graphviz. Requires svg, png, pdf or dot. Linear in the scene.
std::string render(const Scene& scene, const std::string& format);

}  // namespace ordo
