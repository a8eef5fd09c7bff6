#pragma once

#include "ordo/draw/geometry.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

enum class LayoutMethod { best, layered, additive, realizer };

/// A diagram of the poset in which neighbours are about 2 apart, the same on every run. Each method
/// gives candidates, a local search improves them, and the one that reads best is taken.
/// The time is dot's, O(n³ + (n + e)²), and searches of bounded length.
Diagram lay_out(const Poset& poset, LayoutMethod method = LayoutMethod::best);

}  // namespace ordo
