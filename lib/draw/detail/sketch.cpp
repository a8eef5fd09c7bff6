#include "ordo/draw/detail/sketch.hpp"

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
double spacing_cost(Point a, Point b, const GrazePrices& prices) {
  const double rise = std::abs(a.y - b.y);
  if (rise >= 2) return 0;
  const double reward = rise == 0 && a.x == -b.x && a.x != 0 ? 2 * mirror_reward : 0;
  if (std::abs(a.x - b.x) >= 2) return -reward;
  const double apart = distance(a, b);
  // Sharing a place would spare a circle's edges from grazing the other, so it costs far more.
  if (apart < std::max(0.9, 2.1 * prices.radius)) return 10 * prices.breach;
  return 2 * prices.graze * std::max(0.0, 2 - apart) - reward;
}

double axis_cost(Point centre) { return centre.x == 0 ? -mirror_reward : 0; }

// Runs from -90 to 90 like the angle from the vertical, and needs no trigonometry.
double lean_of(Point from, Point to) {
  return 90 * (to.x - from.x) / (std::abs(to.x - from.x) + to.y - from.y);
}

}  // namespace

void Sketch::Variety::count(double value, int change) {
  constexpr double made_positive = 1 << 20;
  int& uses = uses_[static_cast<Index>(std::lrint(value + made_positive)) % uses_.size()];
  price_ += std::sqrt(uses + change) - std::sqrt(uses);
  uses += change;
}

Sketch::Sketch(Diagram diagram, double strictness)
    : diagram_(std::move(diagram)),
      edges_at_(diagram_.centres.size()),
      circles_(diagram_.centres.size()),
      edges_(diagram_.edges.size()) {
  std::vector<Point>& at = diagram_.centres;
  const double middle = std::round(bounds_of(at).centre.x);
  for (const Index node : indices(at.size())) {
    at[node].x -= middle;
    heights_.count(at[node].y, 1);
    circles_.set(node, at[node], at[node]);
  }
  diagram_.radius = std::max(0.26, 1.1 * least_radius(at));
  // A crowded diagram cannot keep every edge well clear, and would pay for trying in crossings.
  const double roominess = std::min(1.0, 120 / static_cast<double>(diagram_.edges.size() + 1));
  graze_prices_ = {diagram_.radius, diagram_.radius + 0.35 * roominess,
                   strictness * breach_price * roominess, graze_price};
  for (const Index i : indices(diagram_.edges.size())) {
    const auto [lower, upper] = diagram_.edges[i];
    edges_at_[lower].push_back(i);
    edges_at_[upper].push_back(i);
    slopes_.count(lean_of(at[lower], at[upper]), 1);
    edges_.set(i, at[lower], at[upper]);
  }
}

double Sketch::variety_cost() const {
  return slope_price * slopes_.price() + height_price * heights_.price();
}

double Sketch::edge_cost(Index edge, double crossing_price) const {
  const Point from = diagram_.centres[diagram_.edges[edge].first];
  const Point to = diagram_.centres[diagram_.edges[edge].second];
  const double flatness = std::max(0.0, std::abs(to.x - from.x) / (to.y - from.y) - 1.5);
  return length_price * distance(from, to) + flatness_price * flatness +
         circles_.grazes_of_edge(from, to, graze_prices_) +
         crossing_price * static_cast<double>(edges_.crossings_with(from, to));
}

double Sketch::cost() const {
  const std::vector<Point>& at = diagram_.centres;
  double cost = variety_cost();
  for (const Index b : indices(at.size())) {
    cost += axis_cost(at[b]);
    for (const Index a : indices(b)) cost += spacing_cost(at[a], at[b], graze_prices_);
  }
  // Each crossing is met from both of its edges.
  for (const Index edge : indices(diagram_.edges.size())) cost += edge_cost(edge, 0.5);
  return cost;
}

double Sketch::cost_at(Index node) const {
  const std::vector<Point>& at = diagram_.centres;
  double cost =
      variety_cost() + axis_cost(at[node]) + edges_.grazes_of_centre(at[node], graze_prices_);
  for (const Index other : indices(at.size())) {
    if (other != node) cost += spacing_cost(at[node], at[other], graze_prices_);
  }
  for (const Index edge : edges_at_[node]) cost += edge_cost(edge, 1);
  return cost;
}

void Sketch::tally(Index node, int change) {
  const std::vector<Point>& at = diagram_.centres;
  heights_.count(at[node].y, change);
  for (const Index i : edges_at_[node]) {
    const auto [lower, upper] = diagram_.edges[i];
    slopes_.count(lean_of(at[lower], at[upper]), change);
  }
}

void Sketch::move(Index node, Point to) {
  std::vector<Point>& at = diagram_.centres;
  tally(node, -1);
  at[node] = to;
  tally(node, 1);
  circles_.set(node, to, to);
  for (const Index i : edges_at_[node])
    edges_.set(i, at[diagram_.edges[i].first], at[diagram_.edges[i].second]);
}

}  // namespace ordo
