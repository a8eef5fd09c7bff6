#pragma once

#include "ordo/relations/relation.hpp"

namespace ordo {

/// A largest set of pairs of a relation of which no two share a source or a target, with the proof
/// that none is larger: as many elements that between them meet every pair (Kőnig's theorem).
struct Matching {
  std::vector<Pair> pairs;
  ElementSet covering_sources;
  ElementSet covering_targets;
};

/// By augmenting paths, on whole rows of the matrix at once. That beats Boost.Graph's matching on
/// an order, which has on the order of n² pairs. O(n³).
Matching maximum_matching(const Relation& r);

}  // namespace ordo
