#include "ordo/draw/sketch.hpp"

#include <algorithm>
#include <cmath>

namespace ordo {
namespace {

constexpr double breach_price = 60;
constexpr double graze_price = 4;
constexpr double slope_price = 2;
constexpr double height_price = 0.7;
constexpr double length_price = 0.2;
constexpr double flatness_price = 0.6;
constexpr double mirror_reward = 0.5;  // for each circle that has a mirror image

// For two circles; `a` and `b` are their centres.
double spacing_cost(Point a, Point b) {
  const double reward = a.y == b.y && a.x == -b.x && a.x != 0 ? 2 * mirror_reward : 0;
  if (std::abs(a.x - b.x) >= 2 || std::abs(a.y - b.y) >= 2) return -reward;
  const double apart = distance(a, b);
  return (apart < 0.9 ? 2 * breach_price : 2 * graze_price * std::max(0.0, 2 - apart)) - reward;
}

double axis_cost(Point centre) { return centre.x == 0 ? -mirror_reward : 0; }

}  // namespace

void Sketch::Variety::count(long value, int change) {
  int& uses = uses_[value];
  price_ += std::sqrt(uses + change) - std::sqrt(uses);
  uses += change;
}

Sketch::Sketch(Diagram diagram) : diagram_(std::move(diagram)), edges_at_(diagram_.centres.size()) {
  std::vector<Point>& at = diagram_.centres;
  const double middle = std::round(bounds_of(at).centre.x);
  for (Point& centre : at) {
    centre.x -= middle;
    heights_.count(std::lround(centre.y), 1);
  }
  diagram_.radius = std::max(0.26, 1.25 * least_radius(at));
  for (const Index i : indices(diagram_.edges.size())) {
    const auto [lower, upper] = diagram_.edges[i];
    edges_at_[lower].push_back(i);
    edges_at_[upper].push_back(i);
    slopes_.count(slope_in_degrees(at[lower], at[upper]), 1);
  }
}

double Sketch::variety_cost() const {
  return slope_price * slopes_.price() + height_price * heights_.price();
}

double Sketch::graze_cost(Index node, const Pair& edge) const {
  const Point p = diagram_.centres[node];
  const Point from = diagram_.centres[edge.first];
  const Point to = diagram_.centres[edge.second];
  const double comfortable = diagram_.radius + 0.4;
  // Nearly every circle is far from the edge's line, which shows without a square root.
  const Point along = to - from;
  const double off_line = std::abs(along.x * (p.y - from.y) - along.y * (p.x - from.x));
  if (off_line > comfortable * (std::abs(along.x) + along.y)) return 0;
  if (node == edge.first || node == edge.second) return 0;
  const double apart = distance_to_segment(p, from, to);
  if (apart <= diagram_.radius) return breach_price;
  return graze_price * std::max(0.0, comfortable - apart) / 0.4;
}

double Sketch::edge_cost(const Pair& edge) const {
  const Point from = diagram_.centres[edge.first];
  const Point to = diagram_.centres[edge.second];
  const double flatness = std::max(0.0, std::abs(to.x - from.x) / (to.y - from.y) - 1.5);
  double cost = length_price * distance(from, to) + flatness_price * flatness;
  for (const Index node : indices(diagram_.centres.size())) cost += graze_cost(node, edge);
  return cost;
}

std::size_t Sketch::crossings_of(const Pair& edge, std::size_t among_first) const {
  const std::vector<Point>& at = diagram_.centres;
  const Point from = at[edge.first];
  const Point to = at[edge.second];
  std::size_t total = 0;
  for (const Index i : indices(among_first)) {
    const Point low = at[diagram_.edges[i].first];
    const Point high = at[diagram_.edges[i].second];
    if (low.y < to.y && from.y < high.y && segments_cross(from, to, low, high)) ++total;
  }
  return total;
}

double Sketch::cost() const {
  const std::vector<Point>& at = diagram_.centres;
  double cost = variety_cost();
  for (const Index b : indices(at.size())) {
    cost += axis_cost(at[b]);
    for (const Index a : indices(b)) cost += spacing_cost(at[a], at[b]);
  }
  for (const Index i : indices(diagram_.edges.size())) {
    cost += edge_cost(diagram_.edges[i]) + static_cast<double>(crossings_of(diagram_.edges[i], i));
  }
  return cost;
}

double Sketch::cost_at(Index node) const {
  const std::vector<Point>& at = diagram_.centres;
  double cost = variety_cost() + axis_cost(at[node]);
  for (const Index other : indices(at.size())) {
    if (other != node) cost += spacing_cost(at[node], at[other]);
  }
  for (const Pair& edge : diagram_.edges) cost += graze_cost(node, edge);
  for (const Index i : edges_at_[node]) {
    const Pair& edge = diagram_.edges[i];
    cost += edge_cost(edge) + static_cast<double>(crossings_of(edge, diagram_.edges.size()));
  }
  return cost;
}

void Sketch::tally(Index node, int change) {
  const std::vector<Point>& at = diagram_.centres;
  heights_.count(std::lround(at[node].y), change);
  for (const Index i : edges_at_[node]) {
    const auto [lower, upper] = diagram_.edges[i];
    slopes_.count(slope_in_degrees(at[lower], at[upper]), change);
  }
}

void Sketch::move(Index node, Point to) {
  tally(node, -1);
  diagram_.centres[node] = to;
  tally(node, 1);
}

}  // namespace ordo
