#include "ordo/draw/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

namespace ordo {
namespace {

double dot_product(Point a, Point b) { return a.x * b.x + a.y * b.y; }

// Positive if c is to the left of the line from a to b, negative if to the right.
double turn(Point a, Point b, Point c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

}  // namespace

double distance(Point a, Point b) { return std::sqrt(dot_product(a - b, a - b)); }

double distance_to_segment(Point p, Point from, Point to) {
  const Point along = to - from;
  if (from == to) return distance(p, from);
  const double share =
      std::clamp(dot_product(p - from, along) / dot_product(along, along), 0.0, 1.0);
  return distance(p, from + share * along);
}

bool segments_cross(Point a, Point b, Point c, Point d) {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

bool overlap(const Box& a, const Box& b) {
  return 2 * std::abs(a.centre.x - b.centre.x) < a.width + b.width &&
         2 * std::abs(a.centre.y - b.centre.y) < a.height + b.height;
}

bool segment_meets_box(Point from, Point to, const Box& box) {
  const Point along = to - from;
  const Box bounds{0.5 * (from + to), std::abs(along.x), std::abs(along.y)};
  const double reach = (box.width * std::abs(along.y) + box.height * std::abs(along.x)) / 2;
  return overlap(bounds, box) && std::abs(turn(from, to, box.centre)) < reach;
}

long slope_in_degrees(Point from, Point to) {
  return (std::lround(std::atan2(to.y - from.y, to.x - from.x) * 180 / std::numbers::pi) + 180) %
         180;
}

Box bounds_of(const std::vector<Point>& points) {
  if (points.empty()) return {};
  const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
  const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
  return {{(left.x + right.x) / 2, (bottom.y + top.y) / 2}, right.x - left.x, top.y - bottom.y};
}

double least_radius(const std::vector<Point>& centres) {
  const Box bounds = bounds_of(centres);
  return std::max(bounds.width, bounds.height) / 400;
}

std::vector<DiagramBreach> breaches(const Diagram& diagram) {
  const std::vector<Point>& at = diagram.centres;
  std::vector<DiagramBreach> found;
  for (const Index b : indices(at.size())) {
    for (const Index a : indices(b)) {
      if (distance(at[a], at[b]) <= 2 * diagram.radius)
        found.push_back({DiagramBreach::circles_overlap, a, b});
    }
  }
  for (const auto& [lower, upper] : diagram.edges) {
    if (at[lower].y >= at[upper].y) found.push_back({DiagramBreach::edge_not_rising, lower, upper});
    for (const Index other : indices(at.size())) {
      if (other != lower && other != upper &&
          distance_to_segment(at[other], at[lower], at[upper]) <= diagram.radius) {
        found.push_back({DiagramBreach::edge_through_circle, lower, upper, other});
      }
    }
  }
  return found;
}

std::size_t crossings(const Diagram& diagram) {
  const std::vector<Point>& at = diagram.centres;
  std::size_t total = 0;
  for (const Index j : indices(diagram.edges.size())) {
    const auto [c, d] = diagram.edges[j];
    for (const Index i : indices(j)) {
      const auto [a, b] = diagram.edges[i];
      if (segments_cross(at[a], at[b], at[c], at[d])) ++total;
    }
  }
  return total;
}

std::size_t distinct_slopes(const Diagram& diagram) {
  std::set<long> slopes;
  for (const auto& [lower, upper] : diagram.edges)
    slopes.insert(slope_in_degrees(diagram.centres[lower], diagram.centres[upper]));
  return slopes.size();
}

}  // namespace ordo
