#pragma once

#include "ordo/complexity/steps.hpp"
#include "ordo/relations/relation.hpp"

// Exercises 2.1 to 2.4 and 2.8: the same operations on two representations of a relation on n
// elements with m pairs. Each adds its steps to a counter, and requires relations on one set.

namespace ordo {

/// A step is a look at one pair, or at two.
namespace as_pairs {

using Pairs = std::vector<Pair>;

/// m steps.
Pairs inverse(const Pairs& r, Steps& steps);
/// m² steps. The result is sorted.
Pairs product(const Pairs& p, const Pairs& r, Steps& steps);
/// m steps for each pair of the result, which is sorted: up to n² m.
Pairs transitive_closure(const Pairs& r, Steps& steps);
/// m² steps.
bool is_transitive(const Pairs& r, Steps& steps);

}  // namespace as_pairs

/// A step is a look at one entry of the matrix, or at two.
namespace as_matrix {

/// n² steps.
Relation inverse(const Relation& r, Steps& steps);
/// The pairs of the product one by one: up to n³ steps, and as many before the first output.
/// The counter must outlive the stream.
Stream<Pair> product_pairs(Relation p, Relation r, Steps& steps);
/// Up to n³ steps.
Relation product(const Relation& p, const Relation& r, Steps& steps);
/// n³ steps.
Relation transitive_closure(Relation r, Steps& steps);
/// Up to n³ steps.
bool is_transitive(const Relation& r, Steps& steps);

}  // namespace as_matrix

}  // namespace ordo
