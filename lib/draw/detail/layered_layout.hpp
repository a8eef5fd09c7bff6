#pragma once

#include "ordo/draw/geometry.hpp"
#include "ordo/posets/poset.hpp"

// Each element stands midway between the lowest and the highest layer that it could take.

namespace ordo {

/// The elements in layers, from left to right as Graphviz's dot puts them. The time is dot's.
Diagram layered_diagram(const Poset& poset);

/// That diagram with each layer evenly spaced and centred, as in a textbook. O(n²).
Diagram in_even_rows(const Poset& poset, Diagram layered);

}  // namespace ordo
