#include "ordo/posets/subsets.hpp"

#include "ordo/relations/operations.hpp"

namespace ordo {

ElementSet maximal(const Poset& p, const ElementSet& subset) {
  return p.elements().where(
      [&](Index x) { return subset.contains(x) && (p.up(x) & subset).size() == 1; });
}

ElementSet minimal(const Poset& p, const ElementSet& subset) {
  return p.elements().where(
      [&](Index x) { return subset.contains(x) && (p.down(x) & subset).size() == 1; });
}

std::optional<Index> largest(const Poset& p, const ElementSet& subset) {
  for (const Index x : subset) {
    if (subset.is_subset_of(p.down(x))) return x;
  }
  return std::nullopt;
}

std::optional<Index> least(const Poset& p, const ElementSet& subset) {
  for (const Index x : subset) {
    if (subset.is_subset_of(p.up(x))) return x;
  }
  return std::nullopt;
}

ElementSet interval(const Poset& p, Index a, Index b) { return p.up(a) & p.down(b); }

Decision<Pair> is_chain(const Poset& p, const ElementSet& subset) {
  for (const Index x : subset) {
    const ElementSet incomparable = subset - p.up(x) - p.down(x);
    if (!incomparable.empty()) return fails_at(Pair{x, incomparable.first()});
  }
  return holds;
}

Decision<Pair> is_antichain(const Poset& p, const ElementSet& subset) {
  for (const Index x : subset) {
    const ElementSet above = subset & p.up(x).without(x);
    if (!above.empty()) return fails_at(Pair{x, above.first()});
  }
  return holds;
}

ElementSet down_closure(const Poset& p, const ElementSet& subset) {
  return p.elements().where([&](Index x) { return p.up(x).intersects(subset); });
}

ElementSet up_closure(const Poset& p, const ElementSet& subset) { return image(p.order(), subset); }

Decision<Pair> is_ideal(const Poset& p, const ElementSet& subset) {
  for (const Index x : subset) {
    if (!p.down(x).is_subset_of(subset)) return fails_at(Pair{x, (p.down(x) - subset).first()});
  }
  return holds;
}

Decision<Pair> is_filter(const Poset& p, const ElementSet& subset) {
  for (const Index x : subset) {
    if (!p.up(x).is_subset_of(subset)) return fails_at(Pair{x, (p.up(x) - subset).first()});
  }
  return holds;
}

Stream<ElementSet> ideals(Poset p) {
  // An undecided element is either in, with all below it, or out, with all above it.
  using InAndUndecided = std::pair<ElementSet, ElementSet>;
  std::vector<InAndUndecided> waiting(1, InAndUndecided(p.elements().none(), p.elements().all()));
  while (!waiting.empty()) {
    const InAndUndecided state = std::move(waiting.back());
    waiting.pop_back();
    if (state.second.empty()) {
      co_yield state.first;
      continue;
    }
    const Index x = state.second.first();
    waiting.emplace_back(state.first | p.down(x), state.second - p.down(x));
    waiting.emplace_back(state.first, state.second - p.up(x));
  }
}

}  // namespace ordo
