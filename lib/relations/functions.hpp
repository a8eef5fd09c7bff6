#pragma once

#include "ordo/core/decision.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/relations/relation.hpp"

// Section 1.6. Each function here is O(n²) unless it says otherwise.

namespace ordo {

/// A function between finite sets as its table of values: f[a] is the image of a.
using Map = std::vector<Index>;

/// Definition 1.26. Fails at an a with no image, or with several.
Decision<Index> is_function(const Relation& f);
/// Fails at two elements with one image. Requires a function.
Decision<Pair> is_injection(const Relation& f);
/// Fails at a b that is no image. Requires a function.
Decision<Index> is_surjection(const Relation& f);
/// Fails at a b with no preimage, or with several. Requires a function.
Decision<Index> is_bijection(const Relation& f);

/// The pairs (a, f[a]). Requires a value in the target for each element of the source.
Relation as_relation(const Map& f, const Elements& source, const Elements& target);
/// The table of values. Requires a function.
Map as_map(const Relation& f);

/// All maps from a set of one size to a set of another. O(from) for each.
Stream<Map> maps(std::size_t from, std::size_t to);
/// All bijections of a set of this size onto itself. O(size) for each.
Stream<Map> permutations(std::size_t size);
/// The inverse of such a bijection, which it requires. O(n).
Map inverse_permutation(const Map& f);

}  // namespace ordo
