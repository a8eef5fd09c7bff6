#include "ordo/draw/hasse.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "ordo/draw/detail/labels.hpp"

namespace ordo {
namespace {

constexpr double circle_radius = 5;
constexpr double label_width = 100;

// Circles grow with a large drawing, as far as Definition 3.8 lets them.
Diagram with_radius(Diagram diagram) {
  diagram.radius = std::max(circle_radius, std::ceil(10 * least_radius(diagram.centres)) / 10);
  if (diagram.radius > circle_radius && !breaches(diagram).empty()) diagram.radius = circle_radius;
  return diagram;
}

Diagram stretched(Diagram diagram, Point unit) {
  // Whole multiples of four keep the centres on whole points, and parallel edges parallel.
  unit = {4 * std::round(unit.x / 4), 4 * std::round(unit.y / 4)};
  for (Point& centre : diagram.centres) centre = {centre.x * unit.x, centre.y * unit.y};
  return with_radius(std::move(diagram));
}

// Spreads the circles until the labels have room, and further if that frees many labels from edges.
// Spreading has its price, since it makes the text smaller on a slide.
Diagram spread_for(const std::vector<Label>& labels, const Diagram& layout) {
  const Box shape = bounds_of(layout.centres);
  const int attempts = layout.centres.size() <= 50 ? 30 : 4;
  Diagram best;
  double least_price = std::numeric_limits<double>::infinity();
  double unit = 24;
  for (int attempt = 0; attempt < attempts && unit < least_price; ++attempt, unit *= 1.14) {
    for (const double widening : {1.0, 1.25, 1.5}) {
      if (widening > 1 && widening * shape.width > 1.8 * shape.height) break;
      Diagram wider = stretched(layout, {widening * unit, unit});
      if (widening == 1 && std::isinf(least_price)) best = wider;
      if (wider.radius < least_radius(wider.centres) || !breaches(wider).empty()) continue;
      const PlacedLabels placed = place_labels(wider, labels);
      const double struck =
          static_cast<double>(placed.struck) / static_cast<double>(labels.size() + 1);
      const double price = unit * std::sqrt(widening) * (1 + struck);
      if (placed.clashes == 0 && price < least_price) {
        least_price = price;
        best = std::move(wider);
      }
    }
  }
  return best;
}

Scene::Align towards(Point circle, const Box& label) {
  const double shift = label.centre.x - circle.x;
  if (2 * std::abs(shift) <= label.width + 1) return Scene::Align::centre;
  return shift > 0 ? Scene::Align::left : Scene::Align::right;
}

Scene labelled_scene(const Poset& poset, const std::vector<Label>& labels,
                     const DiagramOptions& options) {
  require(!options.centres || options.centres->size() == poset.size(),
          "each element needs one centre");
  const Diagram diagram = options.centres ? with_radius({*options.centres, poset.covers().pairs()})
                                          : spread_for(labels, lay_out(poset, options.method));
  const PlacedLabels placed = place_labels(diagram, labels);
  Scene scene;
  for (const Index x : poset.elements()) {
    scene.nodes.push_back({.box = {diagram.centres[x], 2 * diagram.radius, 2 * diagram.radius},
                           .tooltip = poset.name(x)});
  }
  for (const auto& [lower, upper] : diagram.edges) scene.links.push_back({lower, upper});
  for (const Index i : indices(labels.size())) {
    const bool is_attribute = labels[i].side == LabelSide::above;
    scene.texts.push_back({placed.boxes[i].centre, labels[i].text,
                           is_attribute ? Ink::first : Ink::plain, is_attribute,
                           towards(diagram.centres[labels[i].circle], placed.boxes[i])});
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

Scene hasse_scene(const Poset& poset, const DiagramOptions& options) {
  std::vector<Label> labels;
  for (const Index x : poset.elements()) labels.push_back({x, wrapped(poset.name(x), label_width)});
  return labelled_scene(poset, labels, options);
}

Scene lattice_scene(const ConceptLattice& lattice, const DiagramOptions& options) {
  const std::vector<ReducedLabel> reduced = reduced_labels(lattice);
  std::vector<Label> labels;
  const auto add = [&](Index c, const std::vector<std::string>& names, LabelSide side) {
    if (!names.empty() || options.full_labels)
      labels.push_back({c, names.empty() ? "∅" : label_text(names), side});
  };
  for (const Index c : indices(lattice.size())) {
    const bool full = options.full_labels;
    add(c, names_of(full ? lattice[c].intent : reduced[c].attributes), LabelSide::above);
    add(c, names_of(full ? lattice[c].extent : reduced[c].objects), LabelSide::below);
  }
  return labelled_scene(lattice.poset(), labels, options);
}

Diagram diagram_of(const Scene& scene) {
  Diagram diagram{{}, {}, scene.nodes.empty() ? circle_radius : scene.nodes.front().box.height / 2};
  for (const Scene::Node& node : scene.nodes) diagram.centres.push_back(node.box.centre);
  for (const Scene::Link& link : scene.links) {
    if (!link.dashed) diagram.edges.emplace_back(link.from, link.to);
  }
  return diagram;
}

}  // namespace ordo
