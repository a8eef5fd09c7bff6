#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ordo/draw/geometry.hpp"
#include "ordo/draw/theme.hpp"

namespace ordo {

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
    double bend = 0;  ///< how far its middle swings out to the left, in points
  };
  struct Stroke {
    Point from, to;
    Ink ink = Ink::plain;
    bool dashed = false;
  };
  /// Which side of its estimated box a line of text keeps to, where the real font is narrower.
  enum class Align { centre, left, right };
  struct Text {
    Point centre;
    std::string text;  ///< may hold "\n"
    Ink ink = Ink::plain;
    bool italic = false;
    Align align = Align::centre;
  };

  std::vector<Node> nodes;
  std::vector<Link> links;
  std::vector<Stroke> strokes;
  std::vector<Text> texts;
  /// Room to keep even where nothing is drawn, so that the frames of one film are of one size.
  std::optional<Box> canvas;
};

inline constexpr double font_size = 12;

/// The room that a text takes, centred on the origin. It is estimated from the letters and not
/// from an installed font, so a layout is the same on every machine. Linear in the text.
Box text_box(const std::string& text);

/// A line of text that starts at a point, or ends at it. Linear in the text.
Scene::Text text_from(Point start, const std::string& text, Ink ink = Ink::plain);
Scene::Text text_up_to(Point end, const std::string& text);

/// A node that is just large enough for its label. Linear in the label.
Scene::Node labelled_node(Point centre, const std::string& label,
                          Scene::Shape shape = Scene::Shape::ellipse);

/// The text broken into lines of about `width` points: at spaces, and inside a word only if that
/// is far too long. Linear in the text.
std::string wrapped(const std::string& text, double width);

/// Whether a filled node gets only a tint of its ink, so that a label in it can be read. O(1).
bool is_tinted(const Scene::Node& node);

/// What a node is called in a file of positions: its tooltip, or else its label. O(1).
const std::string& name_of(const Scene::Node& node);

/// The least box around all that is drawn, and the canvas. O(size of the scene + loops × links).
Box bounds_of(const Scene& scene);

/// Writes a line of text under the picture, at the same cost.
void add_caption(Scene& scene, const std::string& text);

/// The bytes of the picture, through Graphviz. Requires svg, png, pdf or dot. Linear in the scene.
std::string render(const Scene& scene, const std::string& format, Theme theme = Theme::light);

}  // namespace ordo
