#include "ordo/draw/detail/curves.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ordo {
namespace {

Point heading(double angle) { return {std::cos(angle), std::sin(angle)}; }

double angle_between(Point from, Point to) { return std::atan2(to.y - from.y, to.x - from.x); }

Point border_point(const Scene::Node& node, double angle) {
  const Point way = heading(angle);
  const double across = std::abs(2 * way.x / node.box.width);
  const double up = std::abs(2 * way.y / node.box.height);
  const bool is_round = node.shape == Scene::Shape::ellipse;
  return node.box.centre + 1 / (is_round ? std::hypot(across, up) : std::max(across, up)) * way;
}

// The middle of the widest gap between the links at a node.
double free_angle(const Scene& scene, Index node) {
  std::vector<double> taken;
  for (const Scene::Link& link : scene.links) {
    if ((link.from == node) == (link.to == node)) continue;
    const Index other = link.from == node ? link.to : link.from;
    taken.push_back(angle_between(scene.nodes[node].box.centre, scene.nodes[other].box.centre));
  }
  if (taken.empty()) return std::numbers::pi / 2;
  std::ranges::sort(taken);
  taken.push_back(taken.front() + 2 * std::numbers::pi);
  const Index widest = std::ranges::max(index_list(taken.size() - 1), {},
                                        [&](Index i) { return taken[i + 1] - taken[i]; });
  return (taken[widest] + taken[widest + 1]) / 2;
}

Curve loop_curve(const Scene& scene, Index node) {
  constexpr double spread = 0.36;
  constexpr double reach = 28;
  const double angle = free_angle(scene, node);
  const Point start = border_point(scene.nodes[node], angle + spread);
  const Point end = border_point(scene.nodes[node], angle - spread);
  return {start, start + reach * heading(angle + spread), end + reach * heading(angle - spread),
          end};
}

Curve bent_curve(const Scene::Node& from, const Scene::Node& to, double bend) {
  const Point a = from.box.centre;
  const Point b = to.box.centre;
  const Point aside = 4 * bend / 3 * heading(angle_between(a, b) + std::numbers::pi / 2);
  const Point first = a + 1.0 / 3 * (b - a) + aside;
  const Point second = a + 2.0 / 3 * (b - a) + aside;
  return {border_point(from, angle_between(a, first)), first, second,
          border_point(to, angle_between(b, second))};
}

Point point_along(const Curve& curve, double t) {
  const double s = 1 - t;
  return s * s * s * curve[0] + 3 * s * s * t * curve[1] + 3 * s * t * t * curve[2] +
         t * t * t * curve[3];
}

}  // namespace

std::optional<Curve> curve_of(const Scene& scene, const Scene::Link& link) {
  if (link.from == link.to) return loop_curve(scene, link.from);
  if (link.bend == 0) return std::nullopt;
  return bent_curve(scene.nodes.at(link.from), scene.nodes.at(link.to), link.bend);
}

double clear_bend(const Scene& scene, Index from, Index to) {
  constexpr int samples = 40;
  const auto clearance = [&](double bend) {
    const Curve curve = bent_curve(scene.nodes.at(from), scene.nodes.at(to), bend);
    double least = 10;  // more room than this is no better
    for (const Index other : indices(scene.nodes.size())) {
      if (other == from || other == to) continue;
      const Box& box = scene.nodes[other].box;
      for (int i = 0; i <= samples; ++i) {
        const Point at = point_along(curve, static_cast<double>(i) / samples);
        least = std::min(least, distance(at, box.centre) - box.width / 2);
      }
    }
    return least;
  };
  constexpr std::array bends = {0.0, 18.0, -18.0, 30.0, -30.0, 45.0, -45.0};
  return std::ranges::max(bends, {}, clearance);
}

}  // namespace ordo
