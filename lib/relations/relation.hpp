#pragma once

#include <string>
#include <vector>

#include "ordo/core/set.hpp"

namespace ordo {

/// A binary relation R ⊆ A × B (Definition 1.4), kept as the rows of its matrix.
/// Complexities take n to be the size of the larger set.
class Relation {
 public:
  Relation() = default;
  /// The empty relation between two sets, or on one. O(n²).
  Relation(Elements source, Elements target);
  explicit Relation(const Elements& elements) : Relation(elements, elements) {}

  /// The pairs (a, b) that pass a test. n² tests.
  template <class Test>
  static Relation where(const Elements& source, const Elements& target, Test related) {
    Relation relation(source, target);
    for (const Index a : source) {
      relation.rows_[a] = target.where([&](Index b) { return related(a, b); });
    }
    return relation;
  }
  template <class Test>
  static Relation where(const Elements& elements, Test related) {
    return where(elements, elements, related);
  }

  /// The relation on one set with these pairs of names. Requires known names. O(n² + k log n).
  static Relation of(const Elements& elements,
                     const std::vector<std::pair<std::string, std::string>>& pairs);

  const Elements& source() const { return source_; }
  const Elements& target() const { return target_; }
  /// Whether A = B. O(n).
  bool is_on_one_set() const { return source_ == target_; }
  /// The set that the relation is on. Requires A = B. O(n).
  const Elements& elements() const;

  /// a R b (Definition 1.5). These three require a in A and b in B, and are O(1).
  bool operator()(Index a, Index b) const { return row(a).contains(b); }
  void insert(Index a, Index b) { entry_at(rows_, a).insert(b); }
  void erase(Index a, Index b) { entry_at(rows_, a).erase(b); }

  /// All b with a R b. Requires a in A. O(1).
  const ElementSet& row(Index a) const { return entry_at(rows_, a); }
  /// Relates a to all of `targets` as well. Requires a in A and a subset of B. O(n).
  void insert(Index a, const ElementSet& targets) { entry_at(rows_, a) |= targets; }

  /// The pairs, row by row, and their number. O(n²).
  std::vector<Pair> pairs() const;
  std::size_t size() const;
  bool empty() const { return size() == 0; }

  /// Inclusion of sets of pairs. Requires the same A and B. O(n²).
  bool is_subset_of(const Relation& other) const;
  bool operator==(const Relation&) const = default;

 private:
  Elements source_, target_;
  std::vector<ElementSet> rows_;
};

/// The relation as "{(a, b), (b, c)}". O(n²).
std::string to_string(const Relation& relation);
std::ostream& operator<<(std::ostream& out, const Relation& relation);

}  // namespace ordo
