#include "ordo/posets/constructions.hpp"

#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"
#include "ordo/relations/tuples.hpp"

namespace ordo {

Poset dual(const Poset& p) { return Poset(inverse(p.order())); }

Poset subposet(const Poset& p, const ElementSet& subset) {
  return Poset(restriction(p.order(), subset));
}

Poset product(const Poset& p, const Poset& q) {
  const std::size_t n = q.size();
  return Poset::where(cartesian_product(p.elements(), q.elements()), [&](Index x, Index y) {
    return p.less_equal(x / n, y / n) && q.less_equal(x % n, y % n);
  });
}

Quotient quotient(const Relation& quasi_order) {
  require(bool(is_quasi_order(quasi_order)), "only a quasi-order has a quotient poset");
  const Partition classes = equivalence_classes(quasi_order & inverse(quasi_order));
  const std::vector<ElementSet>& blocks = classes.blocks();
  std::vector<std::string> names;
  for (const ElementSet& block : blocks) names.push_back(to_string(block));
  const auto below = [&](Index a, Index b) {
    return quasi_order(blocks[a].first(), blocks[b].first());
  };
  return {classes, Poset::where(Elements(std::move(names)), below)};
}

}  // namespace ordo
