#pragma once

#include "ordo/core/decision.hpp"
#include "ordo/relations/relation.hpp"

// Section 4.2.

namespace ordo {

/// A binary operation on n elements, as its table.
class Operation {
 public:
  Operation() = default;
  /// Requires results below n. n² calls.
  template <class Result>
  Operation(std::size_t n, Result result_of) : n_(n) {
    for (const Index x : indices(n)) {
      for (const Index y : indices(n)) {
        table_.push_back(result_of(x, y));
        require(table_.back() < n, "an operation must stay within its set");
      }
    }
  }

  /// Requires x and y below n. O(1).
  Index operator()(Index x, Index y) const {
    require(x < n_ && y < n_, "the operands must belong to the set");
    return table_[x * n_ + y];
  }

 private:
  std::size_t n_ = 0;
  std::vector<Index> table_;
};

/// A set with two operations, which may or may not be a lattice.
struct Algebra {
  Elements elements;
  Operation join, meet;
};

/// L1 to L4 of Theorem 4.1, and Definition 4.14. Each is asked of both operations.
enum class Law { idempotence, commutativity, associativity, absorption, distributivity };

/// Fails at (x, y, z); a law with fewer variables ignores the last. O(n³).
Decision<Triple> satisfies(const Algebra& algebra, Law law);

/// L1 to L4. Fails at the first that does not hold. O(n³).
Decision<std::pair<Law, Triple>> is_lattice(const Algebra& algebra);

/// Definition 4.6: x ≤ y if x ∧ y = x. It is a partial order if the algebra is a lattice. O(n²).
Relation natural_order(const Algebra& algebra);

}  // namespace ordo
