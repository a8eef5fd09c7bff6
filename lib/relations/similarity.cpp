#include "ordo/relations/similarity.hpp"

namespace ordo {

double jaccard(const ElementSet& a, const ElementSet& b) {
  const std::size_t either = (a | b).size();
  return either == 0 ? 1 : static_cast<double>((a & b).size()) / static_cast<double>(either);
}

Relation similarity(const Relation& descriptions, double threshold) {
  return Relation::where(descriptions.source(), [&](Index a, Index b) {
    return jaccard(descriptions.row(a), descriptions.row(b)) >= threshold;
  });
}

}  // namespace ordo
