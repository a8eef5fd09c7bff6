#include "ordo/complexity/sorting.hpp"

#include "ordo/core/index.hpp"

namespace ordo {

SortingCost selection_sort(std::vector<int>& keys) {
  SortingCost cost;
  for (const Index place : indices(keys.size())) {
    Index least = place;
    for (const Index i : indices(place + 1, keys.size())) {
      ++cost.comparisons;
      if (keys[i] < keys[least]) least = i;
    }
    if (least == place) continue;
    std::swap(keys[place], keys[least]);
    ++cost.swaps;
  }
  return cost;
}

}  // namespace ordo
