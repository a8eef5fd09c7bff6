#pragma once

#include <vector>

#include "ordo/complexity/steps.hpp"

namespace ordo {

struct SortingCost {
  Steps comparisons = 0;
  Steps swaps = 0;
};

/// Example 2.1, sorting by choice: n (n - 1) / 2 comparisons, and at most n - 1 swaps.
SortingCost selection_sort(std::vector<int>& keys);

}  // namespace ordo
