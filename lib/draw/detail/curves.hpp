#pragma once

#include <array>

#include "ordo/draw/scene.hpp"

namespace ordo {

/// A cubic Bézier curve: its start, two control points, and its end.
using Curve = std::array<Point, 4>;

/// The path from border to border of a loop or a bent link; none for a straight one. A loop takes
/// the side of its node that is farthest from the other links. O(links) for a loop, else O(1).
std::optional<Curve> curve_of(const Scene& scene, const Scene::Link& link);

/// The least bend of a few that keeps a link from these nodes clear of the others. O(nodes).
double clear_bend(const Scene& scene, Index from, Index to);

}  // namespace ordo
