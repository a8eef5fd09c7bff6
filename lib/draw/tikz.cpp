#include "ordo/draw/tikz.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "ordo/core/names.hpp"
#include "ordo/draw/detail/curves.hpp"
#include "ordo/draw/detail/tex_text.hpp"

namespace ordo {
namespace {

constexpr std::array tikz_inks = {"ordoInk", "ordoFaint", "ordoA", "ordoB",
                                  "ordoC",   "ordoD",     "ordoE", "ordoF"};

std::string tikz_ink(Ink ink) { return tikz_inks.at(static_cast<Index>(ink)); }

std::string tikz_number(double value) { return fmt::to_string(std::round(10 * value) / 10 + 0.0); }

std::string tikz_point(Point at) {
  return '(' + tikz_number(at.x) + ", " + tikz_number(at.y) + ')';
}

std::string tikz_line_style(Ink ink, bool dashed) {
  std::string style = is_accent(ink) ? "bold" : "line";
  if (ink != Ink::plain) style += ", " + tikz_ink(ink);
  return dashed ? style + ", dashed" : style;
}

std::vector<std::string> tikz_nodes(const Scene& scene) {
  std::vector<std::string> commands;
  for (const Index i : indices(scene.nodes.size())) {
    const auto& [box, ink, filled, label, tooltip, shape] = scene.nodes[i];
    std::string style = shape == Scene::Shape::ellipse ? "round" : "cell";
    if (box.width != box.height) {
      style += fmt::format(", minimum width={}pt, minimum height={}pt", tikz_number(box.width),
                           tikz_number(box.height));
    } else if (box.width != 10) {
      style += fmt::format(", minimum size={}pt", tikz_number(box.width));
    }
    if (ink != Ink::plain) style += ", draw=" + tikz_ink(ink);
    if (filled)
      style += ", fill=" + tikz_ink(ink) + (is_tinted(scene.nodes[i]) ? "!28!ordoPaper" : "");
    commands.push_back(fmt::format(R"(\node[{}] (n{}) at {} {{{}}};)", style, i,
                                   tikz_point(box.centre), tex_text(label)));
  }
  return commands;
}

std::vector<std::string> tikz_lines(const Scene& scene) {
  constexpr std::array heads = {"", ", ->", ", <->"};
  std::vector<std::string> commands;
  for (const Scene::Link& link : scene.links) {
    std::string path = "--";
    if (const auto curve = curve_of(scene, link)) {
      path =
          fmt::format(".. controls {} and {} ..", tikz_point((*curve)[1]), tikz_point((*curve)[2]));
    }
    commands.push_back(
        fmt::format(R"(\draw[{}{}] (n{}) {} (n{});)", tikz_line_style(link.ink, link.dashed),
                    heads.at(static_cast<Index>(link.heads)), link.from, path, link.to));
  }
  for (const auto& [from, to, ink, dashed] : scene.strokes) {
    commands.push_back(fmt::format(R"(\draw[{}] {} -- {};)", tikz_line_style(ink, dashed),
                                   tikz_point(from), tikz_point(to)));
  }
  return commands;
}

// A label hangs on the nearest circle, so that it follows when a person moves that circle.
std::string tikz_label_place(const Scene& scene, Point anchor, const Box& box) {
  if (scene.links.empty()) return tikz_point(anchor);
  const Index nearest = std::ranges::min(index_list(scene.nodes.size()), {}, [&](Index i) {
    return distance(scene.nodes[i].box.centre, anchor);
  });
  const Point circle = scene.nodes[nearest].box.centre;
  if (!overlap(box, {circle, 30, 30})) return tikz_point(anchor);
  return fmt::format("([shift={{{}}}] n{}.center)", tikz_point(anchor - circle), nearest);
}

std::vector<std::string> tikz_labels(const Scene& scene) {
  std::vector<std::string> commands;
  for (const auto& [centre, text, ink, italic, align] : scene.texts) {
    std::string style = italic ? "slanted" : "words";
    if (ink != Ink::plain) style += ", text=" + tikz_ink(ink);
    Box box = text_box(text);
    box.centre = centre;
    Point anchor = centre;
    if (align != Scene::Align::centre) {
      const bool is_left = align == Scene::Align::left;
      style += is_left ? ", right, align=left" : ", left, align=right";
      anchor.x += (is_left ? -box.width : box.width) / 2;
    }
    commands.push_back(fmt::format(R"(\node[{}] at {} {{{}}};)", style,
                                   tikz_label_place(scene, anchor, box), tex_text(text)));
  }
  return commands;
}

// Rising numbers as Beamer writes them: "1-3,5".
std::string overlay_ranges(const std::vector<Index>& slides) {
  std::vector<std::string> ranges;
  for (Index first = 0, last = 0; first < slides.size(); first = ++last) {
    while (last + 1 < slides.size() && slides[last + 1] == slides[last] + 1) ++last;
    ranges.push_back(first == last ? fmt::to_string(slides[first])
                                   : fmt::format("{}-{}", slides[first], slides[last]));
  }
  return joined(ranges, ",");
}

// Each command is written once, with the slides that show it.
std::string tikz_layer(const std::vector<Scene>& frames,
                       std::vector<std::string> (*commands_of)(const Scene&)) {
  std::vector<std::string> in_order;
  std::map<std::string, std::vector<Index>> slides;
  for (const Index k : indices(frames.size())) {
    for (const std::string& command : commands_of(frames[k])) {
      std::vector<Index>& shown = slides[command];
      if (shown.empty()) in_order.push_back(command);
      if (shown.empty() || shown.back() != k + 1) shown.push_back(k + 1);
    }
  }
  std::string text;
  for (const std::string& command : in_order) {
    text += slides[command].size() == frames.size()
                ? fmt::format("  {}\n", command)
                : fmt::format("  \\only<{}>{{{}}}\n", overlay_ranges(slides[command]), command);
  }
  return text;
}

std::string tikz_colours(Theme theme) {
  const auto define = [](const std::string& name, const std::string& colour) {
    return fmt::format("\\definecolor{{{}}}{{HTML}}{{{:06X}}}%\n", name,
                       std::stoul(colour.substr(1), nullptr, 16));
  };
  std::string text = define("ordoPaper", paper_colour(theme));
  for (const Index k : indices(tikz_inks.size()))
    text += define(tikz_inks.at(k), colour_of(static_cast<Ink>(k), theme));
  return text;
}

// Compiled by itself, the file makes a document that inputs the file again.
constexpr const char* tikz_file = R"(% For \input in a document that has {packages}
% The next lines act only when this file is compiled by itself.
\ifdefined\tikzpicture\let\ordoalone\relax\else
  \documentclass{{{document_class}}}{packages}
  \def\ordoalone{{\begin{{document}}{page}\end{{document}}}}
\fi\ordoalone
\usetikzlibrary{{shapes.geometric}}%
{colours}\begin{{tikzpicture}}[scale={scale:.2f}, transform shape, x=1pt, y=1pt, >=latex,
    every node/.style={{font=\sffamily\fontsize{{12}}{{13.2}}\selectfont, text=ordoInk,
      align=center, inner sep=0pt}},
    line/.style={{ordoInk, line width={line:.2f}pt}},
    bold/.style={{line width={bold:.2f}pt}},
    cell/.style={{draw=ordoInk, fill=ordoPaper, line width={line:.2f}pt, minimum size=10pt}},
    round/.style={{cell, ellipse}},
    words/.style={{fill=ordoPaper, fill opacity=0.8, text opacity=1}},
    slanted/.style={{words, font=\sffamily\slshape\fontsize{{12}}{{13.2}}\selectfont}}]
{body}\end{{tikzpicture}}%
)";

}  // namespace

std::string format_tikz(const std::vector<Scene>& frames, Theme theme) {
  require(!frames.empty(), "a picture needs a frame");
  constexpr Point slide{300, 215};  // what Beamer leaves under a title
  const Box bounds = bounds_of(frames.back());
  const Point half{bounds.width / 2 + 4, bounds.height / 2 + 4};
  const double scale = std::max(0.01, std::min({1.0, slide.x / 2 / half.x, slide.y / 2 / half.y}));
  std::string body =
      fmt::format("  \\{} {} rectangle {};\n", theme == Theme::dark ? "fill[ordoPaper]" : "path",
                  tikz_point(bounds.centre - half), tikz_point(bounds.centre + half));
  for (const auto layer : {tikz_nodes, tikz_lines, tikz_labels}) body += tikz_layer(frames, layer);
  std::string packages = R"(\usepackage{tikz})";
  if (body.find(R"({\cyrillic )") != std::string::npos) {
    packages += R"(\usepackage[T2A,OT1]{fontenc})";
    body.insert(0, R"(  \def\cyrillic{\ifdefined\Umathcode\else\fontencoding{T2A}\selectfont\fi})"
                   "\n");
  }
  const bool is_film = frames.size() > 1;
  return fmt::format(fmt::runtime(tikz_file), fmt::arg("packages", packages),
                     fmt::arg("document_class", is_film ? "beamer" : "article"),
                     fmt::arg("page", is_film ? R"(\frame{\centering\input{\jobname}})"
                                              : R"(\pagestyle{empty}\input{\jobname})"),
                     fmt::arg("colours", tikz_colours(theme)), fmt::arg("scale", scale),
                     fmt::arg("line", scale * line_width(Ink::plain, theme)),
                     fmt::arg("bold", scale * line_width(Ink::first, theme)),
                     fmt::arg("body", body));
}

}  // namespace ordo
