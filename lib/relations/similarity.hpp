#pragma once

#include "ordo/relations/relation.hpp"

namespace ordo {

/// |A ∩ B| / |A ∪ B| (Section 1.7), and 1 for two empty sets. Requires one universe. O(n).
double jaccard(const ElementSet& a, const ElementSet& b);

/// θ-similarity: two items are related if the rows that describe them have a Jaccard measure of
/// `threshold` or more. O(n³).
Relation similarity(const Relation& descriptions, double threshold);

}  // namespace ordo
