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
  enum class Shape { ellipse, rectangle };
  struct Node {
    Box box;
    Ink ink = Ink::plain;
    bool filled = false;
    std::string label = {};  ///< written inside it
    std::string tooltip = {};
    Shape shape = Shape::ellipse;
  };
  enum class Heads { none, forward, both };
  /// A line between two nodes, given by their positions in `nodes`; from a node to itself, a loop.
  struct Link {
    Index from, to;
    Ink ink = Ink::plain;
    Heads heads = Heads::none;
    bool dashed = false;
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

  std::vector<Node> nodes;
  std::vector<Link> links;
  std::vector<Stroke> strokes;
  std::vector<Text> texts;
};

inline constexpr double font_size = 12;

/// The room that a text takes, centred on the origin. It is estimated from the letters and not
/// from an installed font, so a layout is the same on every machine. Linear in the text.
Box text_box(const std::string& text);

/// A node that is just large enough for its label. Linear in the label.
Scene::Node labelled_node(Point centre, const std::string& label,
                          Scene::Shape shape = Scene::Shape::ellipse);

/// The text broken at spaces into lines of about `width` points. Linear in the text.
std::string wrapped(const std::string& text, double width);

/// The colour of an ink as "#rrggbb". O(1).
std::string colour_of(Ink ink);

/// The bytes of the picture, through Graphviz. Requires svg, png, pdf or dot. Linear in the scene.
std::string render(const Scene& scene, const std::string& format);

}  // namespace ordo
