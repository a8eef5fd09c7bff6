#pragma once

#include "ordo/draw/geometry.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

/// A diagram of the poset with its elements in the layers that Graphviz's dot gives them, moved
/// aside where a straight edge would run through a circle. Neighbours are about 1 apart.
/// The time is dot's, and O(n (n + e)) for each move.
Diagram layered_diagram(const Poset& poset);

}  // namespace ordo
