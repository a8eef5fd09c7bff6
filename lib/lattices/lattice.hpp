#pragma once

#include "ordo/lattices/algebra.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

/// A finite, nonempty lattice: a poset and an algebra at once (Theorem 4.1). A member function
/// without a stated complexity is O(1), and requires indices below size().
class Lattice {
 public:
  /// Requires a lattice. O(n⁴) at worst, since it looks for each bound among all upper bounds.
  explicit Lattice(Poset poset);
  /// Requires L1 to L4, and an element.
  explicit Lattice(const Algebra& algebra);

  const Poset& poset() const { return poset_; }
  const Algebra& algebra() const { return algebra_; }
  const Elements& elements() const { return poset_.elements(); }
  std::size_t size() const { return poset_.size(); }
  bool less_equal(Index x, Index y) const { return poset_.less_equal(x, y); }

  /// x ∨ y and x ∧ y.
  Index join(Index x, Index y) const { return algebra_.join(x, y); }
  Index meet(Index x, Index y) const { return algebra_.meet(x, y); }
  /// ⋁X and ⋀X, of the empty set too. O(n).
  Index join(const ElementSet& subset) const;
  Index meet(const ElementSet& subset) const;
  /// 0 and 1.
  Index bottom() const { return bottom_; }
  Index top() const { return top_; }

 private:
  Poset poset_;
  Algebra algebra_;
  Index bottom_ = 0, top_ = 0;
};

/// The lattice upside down (Section 4.4), at the cost of building one.
Lattice dual(const Lattice& lattice);

std::ostream& operator<<(std::ostream& out, const Lattice& lattice);

}  // namespace ordo
