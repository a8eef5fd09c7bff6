#pragma once

#include <optional>

#include "ordo/core/set.hpp"
#include "ordo/core/stream.hpp"

namespace ordo {

/// The minimal sets that meet every edge of a hypergraph, each once. No algorithm is known whose
/// time is polynomial in the output; this search needs only polynomial space.
/// Requires edges that are subsets of the universe.
template <class Kind>
Stream<Set<Kind>> minimal_transversals(Universe<Kind> universe, std::vector<Set<Kind>> edges) {
  using ChosenAndAllowed = std::pair<Set<Kind>, Set<Kind>>;
  std::vector<ChosenAndAllowed> waiting(1, ChosenAndAllowed(universe.none(), universe.all()));
  while (!waiting.empty()) {
    const Set<Kind> chosen = waiting.back().first;
    Set<Kind> allowed = waiting.back().second;
    waiting.pop_back();

    Set<Kind> needed = universe.none();  // the chosen ones that alone meet some edge
    std::optional<Set<Kind>> narrowest;  // the fewest ways to meet an edge that is not yet met
    for (const Set<Kind>& edge : edges) {
      const Set<Kind> met = edge & chosen;
      if (met.size() == 1) needed |= met;
      if (met.empty() && (!narrowest || (edge & allowed).size() < narrowest->size()))
        narrowest = edge & allowed;
    }
    if (needed != chosen) continue;  // choosing more would not make it minimal again
    if (!narrowest) co_yield chosen;
    for (const Index way : narrowest.value_or(universe.none())) {
      allowed.erase(way);  // so that the later branches do not find the same sets
      waiting.emplace_back(chosen.with(way), allowed);
    }
  }
}

}  // namespace ordo
