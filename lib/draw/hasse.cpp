#include "ordo/draw/hasse.hpp"

#include <algorithm>

#include "ordo/draw/layered_layout.hpp"

namespace ordo {
namespace {

constexpr double circle_radius = 5;
constexpr double label_width = 110;

Diagram stretched(Diagram diagram, Point unit) {
  for (Point& centre : diagram.centres) centre = {centre.x * unit.x, centre.y * unit.y};
  diagram.radius = circle_radius;
  return diagram;
}

// Spreads the circles until the labels have room between them.
Scene labelled_scene(const Poset& poset, const std::vector<Label>& labels) {
  const Diagram layout = layered_diagram(poset);
  Point unit{56, 56};
  Diagram diagram = stretched(layout, unit);
  PlacedLabels placed = place_labels(diagram, labels);
  for (int attempt = 0; attempt < 10 && placed.clashes > 0; ++attempt) {
    unit = {unit.x * 1.15, unit.y * 1.1};
    diagram = stretched(layout, unit);
    placed = place_labels(diagram, labels);
  }
  Scene scene;
  for (const Index x : poset.elements()) {
    scene.nodes.push_back({.box = {diagram.centres[x], 2 * diagram.radius, 2 * diagram.radius},
                           .tooltip = poset.name(x)});
  }
  for (const auto& [lower, upper] : diagram.edges) scene.links.push_back({lower, upper});
  for (const Index i : indices(labels.size())) {
    const bool is_attribute = labels[i].side == LabelSide::above;
    scene.texts.push_back({placed.boxes[i].centre, labels[i].text,
                           is_attribute ? Ink::first : Ink::plain, is_attribute});
  }
  return scene;
}

std::string label_text(std::vector<std::string> names) {
  constexpr std::size_t most_shown = 12;
  const auto is_short = [](const std::string& name) {
    return text_box(name).width < 3 * font_size;
  };
  const bool share_lines = std::ranges::all_of(names, is_short);
  if (names.size() > most_shown) {
    const std::string rest = "+" + std::to_string(names.size() - most_shown + 1) + "\u00A0more";
    names.resize(most_shown);
    names.back() = rest;
  }
  if (share_lines) return wrapped(joined(names, ", "), 0.7 * label_width);
  for (std::string& name : names) name = wrapped(name, label_width);
  return joined(names, ",\n");
}

}  // namespace

Scene hasse_scene(const Poset& poset) {
  std::vector<Label> labels;
  for (const Index x : poset.elements()) labels.push_back({x, wrapped(poset.name(x), label_width)});
  return labelled_scene(poset, labels);
}

Scene lattice_scene(const ConceptLattice& lattice) {
  const std::vector<ReducedLabel> reduced = reduced_labels(lattice);
  std::vector<Label> labels;
  for (const Index c : indices(lattice.size())) {
    const auto& [objects, attributes] = reduced[c];
    if (!attributes.empty())
      labels.push_back({c, label_text(names_of(attributes)), LabelSide::above});
    if (!objects.empty()) labels.push_back({c, label_text(names_of(objects)), LabelSide::below});
  }
  return labelled_scene(lattice.poset(), labels);
}

void highlight(Scene& scene, const std::vector<ElementSet>& groups) {
  for (const Index k : indices(groups.size())) {
    const Ink ink = accent(k + 1);  // the first accent is for the names of attributes
    for (const Index x : groups[k]) {
      scene.nodes.at(x).ink = ink;
      scene.nodes.at(x).filled = true;
    }
    for (Scene::Link& link : scene.links) {
      if (groups[k].contains(link.from) && groups[k].contains(link.to)) link.ink = ink;
    }
  }
}

Diagram diagram_of(const Scene& scene) {
  Diagram diagram{{}, {}, circle_radius};
  for (const Scene::Node& node : scene.nodes) diagram.centres.push_back(node.box.centre);
  for (const Scene::Link& link : scene.links) diagram.edges.emplace_back(link.from, link.to);
  return diagram;
}

}  // namespace ordo
