#pragma once

#include <string>
#include <vector>

#include "ordo/relations/relation.hpp"

namespace ordo {

/// A finite partially ordered set (Definition 3.2). No constructor lets anything else through.
/// A member function without a stated complexity is O(1) and requires indices below size().
class Poset {
 public:
  Poset() = default;
  /// Requires a partial order; the exception names the property that fails, and where. O(n³).
  explicit Poset(Relation order);

  /// The least order that holds these pairs. Requires no cycle other than loops. O(n³).
  static Poset generated_by(const Relation& pairs);
  /// The least order in which each list of names rises. Requires no cycle. O(n³).
  static Poset of_chains(const std::vector<std::vector<std::string>>& chains);
  /// The order in which a ≤ b if the test passes. Requires a partial order. O(n³).
  template <class Test>
  static Poset where(const Elements& elements, Test less_or_equal) {
    return Poset(Relation::where(elements, less_or_equal));
  }

  const Elements& elements() const { return order_.source(); }
  std::size_t size() const { return elements().size(); }
  const std::string& name(Index x) const { return elements().name(x); }

  /// The relation ≤.
  const Relation& order() const { return order_; }
  bool less_equal(Index x, Index y) const { return order_(x, y); }
  bool less(Index x, Index y) const { return x != y && less_equal(x, y); }
  bool comparable(Index x, Index y) const { return less_equal(x, y) || less_equal(y, x); }

  /// ↑x and ↓x, which both hold x.
  const ElementSet& up(Index x) const { return order_.row(x); }
  const ElementSet& down(Index x) const { return inverse_order_.row(x); }

  /// The relation ≺ of Definition 3.7, lower element first.
  const Relation& covers() const { return covers_; }
  const ElementSet& upper_covers(Index x) const { return covers_.row(x); }
  const ElementSet& lower_covers(Index x) const { return inverse_covers_.row(x); }

  /// The same elements in the same order. O(n²).
  bool operator==(const Poset& other) const { return order_ == other.order_; }

 private:
  Relation order_, inverse_order_, covers_, inverse_covers_;
};

/// The relation < (Definition 3.3). O(n²).
Relation strict_order(const Poset& poset);

/// The poset as its covers and isolated elements: "a < b, a < c; d". With a comma before it, d
/// could be taken to lie above a. O(n²).
std::string to_string(const Poset& poset);
std::ostream& operator<<(std::ostream& out, const Poset& poset);

}  // namespace ordo
