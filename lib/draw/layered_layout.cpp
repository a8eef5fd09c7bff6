#include "ordo/draw/layered_layout.hpp"

#include <cmath>

#include "ordo/draw/graphviz.hpp"

namespace ordo {
namespace {

// The circles and edges that come too near to the circle of `node` or to one of its edges.
std::size_t conflicts_at(const Diagram& diagram, Index node) {
  const std::vector<Point>& at = diagram.centres;
  const auto grazes = [&](const Pair& edge, Index other) {
    return other != edge.first && other != edge.second &&
           distance_to_segment(at[other], at[edge.first], at[edge.second]) <= 1.5 * diagram.radius;
  };
  std::size_t total = 0;
  for (const Index other : indices(at.size())) {
    if (other != node && distance(at[node], at[other]) < 5 * diagram.radius) total += 10;
  }
  for (const Pair& edge : diagram.edges) {
    if (edge.first != node && edge.second != node) {
      total += grazes(edge, node) ? 1 : 0;
    } else {
      for (const Index other : indices(at.size())) total += grazes(edge, other) ? 1 : 0;
    }
  }
  return total;
}

void move_aside(Diagram& diagram, Index node) {
  std::size_t fewest = conflicts_at(diagram, node);
  const Point start = diagram.centres[node];
  Point best = start;
  for (const double shift : {0.25, -0.25, 0.5, -0.5, 0.125, -0.125, 0.75, -0.75}) {
    if (fewest == 0) break;
    diagram.centres[node] = start + Point{shift, 0};
    if (const std::size_t conflicts = conflicts_at(diagram, node); conflicts < fewest) {
      fewest = conflicts;
      best = diagram.centres[node];
    }
  }
  diagram.centres[node] = best;
}

}  // namespace

Diagram layered_diagram(const Poset& poset) {
  constexpr double inch = 72;
  Diagram diagram{{}, poset.covers().pairs(), 0.09};
  GraphvizGraph graph(
      {{"rankdir", "BT"}, {"nodesep", "0.5"}, {"ranksep", "0.5"}, {"splines", "none"}});
  for ([[maybe_unused]] const Index x : poset.elements()) {
    graph.add_node({{"label", ""}, {"shape", "circle"}, {"width", "0.5"}, {"fixedsize", "true"}});
  }
  for (const auto& [lower, upper] : diagram.edges) graph.add_edge(lower, upper, {});
  graph.lay_out("dot");
  for (const Index x : poset.elements()) {
    const Point at = graph.position(x);
    diagram.centres.push_back({std::round(at.x / inch * 4) / 4, std::round(at.y / inch * 4) / 4});
  }
  for (int round = 0; round < 3; ++round) {
    for (const Index x : poset.elements()) move_aside(diagram, x);
  }
  return diagram;
}

}  // namespace ordo
