#include "ordo/draw/scene.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "ordo/core/names.hpp"
#include "ordo/draw/graphviz.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

// In ems, for DejaVu Sans: the widest font that commonly stands in for Helvetica.
double letter_width(char32_t c) {
  if (std::u32string_view(U" .,:;!|'()[]{}/-ijlftrI").find(c) != std::u32string_view::npos)
    return 0.35;
  if (std::u32string_view(U"mwMW@%жмшщюыЖМШЩЮЫ").find(c) != std::u32string_view::npos) return 0.9;
  if ((U'A' <= c && c <= U'Z') || (U'А' <= c && c <= U'Я')) return 0.74;
  return c < U'\u2000' ? 0.62 : 1.0;
}

std::string pinned(Point at) { return fmt::format("{:.2f},{:.2f}!", at.x, at.y); }
std::string inches(double points) { return fmt::format("{:.4f}", points / 72); }

GraphvizGraph::Settings line_settings(Ink ink, bool dashed) {
  const bool accented = ink != Ink::plain && ink != Ink::faint;
  return {{"dir", "none"},
          {"color", colour_of(ink)},
          {"penwidth", accented ? "2.2" : "1"},
          {"style", dashed ? "dashed" : "solid"}};
}

void add_node(GraphvizGraph& graph, const Scene::Node& node) {
  const bool is_tinted = node.filled && !node.label.empty();  // so that the label can be read
  graph.add_node(
      {{"pos", pinned(node.box.centre)},
       {"shape", node.shape == Scene::Shape::ellipse ? "ellipse" : "box"},
       {"fixedsize", "true"},
       {"width", inches(node.box.width)},
       {"height", inches(node.box.height)},
       {"label", node.label},
       {"tooltip", node.tooltip},
       {"fontname", "Helvetica"},
       {"fontsize", fmt::to_string(font_size)},
       {"fontcolor", colour_of(Ink::plain)},
       {"style", "filled"},
       {"penwidth", "1.3"},
       {"color", colour_of(node.ink)},
       {"fillcolor", node.filled ? colour_of(node.ink) + (is_tinted ? "38" : "") : "white"}});
}

void add_link(GraphvizGraph& graph, const Scene::Link& link) {
  GraphvizGraph::Settings settings = line_settings(link.ink, link.dashed);
  if (link.heads != Scene::Heads::none) {
    settings["dir"] = link.heads == Scene::Heads::both ? "both" : "forward";
    settings["arrowsize"] = "0.7";
  }
  graph.add_edge(link.from, link.to, settings);
}

void add_stroke(GraphvizGraph& graph, const Scene::Stroke& stroke) {
  const auto add_end = [&](Point at) {
    return graph.add_node(
        {{"pos", pinned(at)}, {"shape", "point"}, {"width", "0"}, {"style", "invis"}});
  };
  const Index from = add_end(stroke.from);
  graph.add_edge(from, add_end(stroke.to), line_settings(stroke.ink, stroke.dashed));
}

void add_text(GraphvizGraph& graph, const Scene::Text& text) {
  const Box box = text_box(text.text);
  graph.add_node(
      {{"pos", pinned(text.centre)},
       {"shape", "box"},
       {"fixedsize", "true"},
       {"width", inches(box.width)},
       {"height", inches(box.height)},
       {"style", "filled"},
       {"color", "transparent"},
       {"fillcolor", "#ffffffd0"},  // a veil, so that a line behind does not strike it out
       {"label", text.text},
       {"fontname", text.italic ? "Helvetica-Oblique" : "Helvetica"},
       {"fontsize", fmt::to_string(font_size)},
       {"fontcolor", colour_of(text.ink)}});
}

}  // namespace

Ink accent(Index k) { return static_cast<Ink>(static_cast<Index>(Ink::first) + k % 6); }

Box text_box(const std::string& text) {
  Box box;
  for (const std::string& line : split(text, '\n')) {
    double width = 0;
    for (const char32_t c : code_points(line)) width += letter_width(c) * font_size;
    box.width = std::max(box.width, width);
    box.height += 1.1 * font_size;
  }
  return box;
}

Scene::Node labelled_node(Point centre, const std::string& label, Scene::Shape shape) {
  const Box text = text_box(label);
  const double height = text.height + (shape == Scene::Shape::ellipse ? 12 : 8);
  const double width = shape == Scene::Shape::ellipse ? text.width * 1.15 + 10 : text.width + 10;
  return {.box = {centre, std::max(width, height), height}, .label = label, .shape = shape};
}

std::string wrapped(const std::string& text, double width) {
  std::vector<std::string> lines;
  for (const std::string& word : split(text, ' ')) {
    if (!lines.empty() && text_box(lines.back() + ' ' + word).width <= width) {
      lines.back() += ' ' + word;
    } else {
      lines.push_back(word);
    }
  }
  return joined(lines, "\n");
}

std::string colour_of(Ink ink) {
  // The accents are from the palette of Okabe and Ito, which colour-blind readers can tell apart.
  constexpr std::array colours = {"#222222", "#bbbbbb", "#0072b2", "#d55e00",
                                  "#009e73", "#cc79a7", "#e69f00", "#56b4e9"};
  return colours.at(static_cast<Index>(ink));
}

std::string render(const Scene& scene, const std::string& format) {
  GraphvizGraph graph({{"layout", "nop"},
                       {"splines", "line"},
                       {"outputorder", "edgesfirst"},
                       {"pad", "0.15"},
                       {"nodesep", "0.2"},
                       {"dpi", format == "png" ? "144" : "72"}});
  for (const Scene::Node& node : scene.nodes) add_node(graph, node);
  for (const Scene::Link& link : scene.links) add_link(graph, link);
  for (const Scene::Stroke& stroke : scene.strokes) add_stroke(graph, stroke);
  for (const Scene::Text& text : scene.texts) add_text(graph, text);
  graph.lay_out("nop");  // keeps the positions as they are
  return graph.render(format);
}

}  // namespace ordo
