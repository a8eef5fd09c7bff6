#pragma once

#include <optional>

#include "ordo/fca/implication.hpp"

// Section 5.9.

namespace ordo {

/// (G, M, W, I): a table in which each cell has at most one value.
class ManyValuedContext {
 public:
  using Value = std::optional<std::string>;

  /// Requires a row for each object, with a cell for each attribute. O(|G|).
  ManyValuedContext(Objects objects, Attributes attributes, std::vector<std::vector<Value>> rows);

  /// These three are O(1); `value` requires g in G and m in M.
  const Objects& objects() const { return objects_; }
  const Attributes& attributes() const { return attributes_; }
  const Value& value(Index g, Index m) const { return entry_at(entry_at(rows_, g), m); }

  /// The values that m takes, in the order in which they first occur. O(|G| log |G|).
  std::vector<std::string> values_of(Index m) const;

 private:
  Objects objects_;
  Attributes attributes_;
  std::vector<std::vector<Value>> rows_;
};

/// Fails at a cell (g, m) without a value. O(|G| |M|).
Decision<Pair> is_complete(const ManyValuedContext& table);

// The functions below are for complete tables. In others, two empty cells count as agreeing.

/// Fails at two objects that agree on the premise and not on the conclusion. O(|G| |M| log |G|).
Decision<Pair> is_functional_dependency(const ManyValuedContext& table,
                                        const Implication& dependency);

/// K_N: an object for each two objects, with the attributes on which they agree. Its implications
/// are the functional dependencies. O(|G|² |M|).
Context agreement_context(const ManyValuedContext& table);

/// The same with one object for each distinct row, which is all that its implications depend on.
/// The time is the same, and the space only that of the result.
Context distinct_agreements(const ManyValuedContext& table);

/// K_W of Theorem 5.6: a full row is put first, and each gap gets a value of its own. Its
/// functional dependencies are the implications of the context. O(|G| |M|).
ManyValuedContext as_many_valued(const Context& context);

}  // namespace ordo
