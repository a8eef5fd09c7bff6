#include "ordo/lattices/lattice.hpp"

#include <stdexcept>

#include "ordo/lattices/bounds.hpp"
#include "ordo/posets/constructions.hpp"

namespace ordo {
namespace {

Index required_bound(const std::optional<Index>& bound, const ElementSet& subset,
                     const std::string& kind) {
  if (!bound)
    throw std::invalid_argument("this is no lattice: " + to_string(subset) + " has no " + kind);
  return *bound;
}

Index required_join(const Poset& p, const ElementSet& subset) {
  return required_bound(supremum(p, subset), subset, "supremum");
}

Index required_meet(const Poset& p, const ElementSet& subset) {
  return required_bound(infimum(p, subset), subset, "infimum");
}

Poset order_of_lattice(const Algebra& algebra) {
  require(bool(is_lattice(algebra)), "the operations must satisfy L1 to L4");
  return Poset(natural_order(algebra));
}

}  // namespace

Lattice::Lattice(Poset poset) : poset_(std::move(poset)) {
  const auto table = [&](auto bound) {
    return Operation(size(), [&](Index x, Index y) {
      return bound(poset_, elements().at({x, y}));
    });
  };
  algebra_ = {elements(), table(required_join), table(required_meet)};
  bottom_ = required_join(poset_, elements().none());
  top_ = required_meet(poset_, elements().none());
}

Lattice::Lattice(const Algebra& algebra) : Lattice(order_of_lattice(algebra)) {}

Index Lattice::join(const ElementSet& subset) const {
  Index result = bottom_;
  for (const Index x : subset) result = join(result, x);
  return result;
}

Index Lattice::meet(const ElementSet& subset) const {
  Index result = top_;
  for (const Index x : subset) result = meet(result, x);
  return result;
}

Lattice dual(const Lattice& lattice) { return Lattice(dual(lattice.poset())); }

std::ostream& operator<<(std::ostream& out, const Lattice& lattice) {
  return out << lattice.poset();
}

}  // namespace ordo
