#pragma once

#include "ordo/draw/geometry.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

/// An additive diagram: each join-irreducible element has a rising vector, and each element stands
/// at the sum of the vectors below it. Like edges are then parallel, so a cube looks like a cube.
/// The vectors are searched for the least cost. O(n³ + (n + e)²), and a search of bounded time.
Diagram additive_diagram(const Poset& poset);

/// The same, with vectors that are mirror images in pairs: the look of a textbook's cubes and
/// grids.
Diagram symmetric_additive_diagram(const Poset& poset);

/// The first, from the top down, with the meet-irreducible elements.
Diagram dual_additive_diagram(const Poset& poset);

}  // namespace ordo
