#pragma once

#include <array>

#include "ordo/draw/geometry.hpp"
#include "ordo/posets/linear_extensions.hpp"

namespace ordo {

/// Two linear extensions that disagree on many incomparable pairs. If the dimension is at most 2
/// they disagree on all, and so are a realizer. O(n³).
std::array<LinearOrder, 2> near_realizer(const Poset& poset);

/// The diagram whose two diagonal axes are those extensions, as in DimDraw. O(n³).
Diagram realizer_diagram(const Poset& poset);

}  // namespace ordo
