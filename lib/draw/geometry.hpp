#pragma once

#include <vector>

#include "ordo/core/decision.hpp"
#include "ordo/core/index.hpp"

// Plane geometry, in points (1/72 inch) with y upward. Each function is O(1) unless it says more.

namespace ordo {

struct Point {
  double x = 0;
  double y = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }
  bool operator==(const Point&) const = default;
};

/// An upright rectangle.
struct Box {
  Point centre;
  double width = 0;
  double height = 0;
};

double distance(Point a, Point b);
double distance_to_segment(Point p, Point from, Point to);
/// Whether two segments meet at a point inside both.
bool segments_cross(Point a, Point b, Point c, Point d);
bool overlap(const Box& a, const Box& b);
bool segment_meets_box(Point from, Point to, const Box& box);
/// The direction of a line, from 0 to 179.
long slope_in_degrees(Point from, Point to);
/// The least box around the points; for none, an empty one at the origin. O(n).
Box bounds_of(const std::vector<Point>& points);

/// Circles for the elements of a poset, and straight edges (lower, upper) for its covers.
struct Diagram {
  std::vector<Point> centres;
  std::vector<Pair> edges;
  double radius = 0;
};

/// How a drawing breaks Definition 3.8.
struct DiagramBreach {
  enum Kind {
    edge_not_rising,      ///< the edge (first, second) does not go strictly up
    edge_through_circle,  ///< that edge meets the circle of `third`
    circles_overlap,      ///< the circles of `first` and `second` cannot be told apart
  } kind;
  Index first = 0, second = 0, third = 0;
};

/// The least radius that circles with these centres may have: 1/400 of the larger side. O(n).
double least_radius(const std::vector<Point>& centres);

/// All breaches of Definition 3.8. O(n (n + e)) for n circles and e edges.
std::vector<DiagramBreach> breaches(const Diagram& diagram);

/// The pairs of edges that cross. O(e²).
std::size_t crossings(const Diagram& diagram);

/// How many directions the edges have, to the degree. O(e log e).
std::size_t distinct_slopes(const Diagram& diagram);

}  // namespace ordo
