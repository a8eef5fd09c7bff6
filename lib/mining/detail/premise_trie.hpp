#pragma once

#include "ordo/mining/detail/extents.hpp"

namespace ordo::tuned::detail {

/// The implications found so far. Each premise is a path in a tree, its rarest attribute first, so
/// those inside a set are found without a look at most of the others. Accessors are O(1).
class PremiseTrie {
 public:
  static constexpr Id none = ~Id{0};
  static constexpr Id root = 0;

  struct Edge {
    Id attribute, node;
  };
  struct Node {
    std::vector<Edge> edges;  ///< the root's are in first_nodes_ instead
    Id implication = none;
  };

  /// The columns must outlive it. O(|M|).
  PremiseTrie(const Columns& columns, std::size_t attribute_count)
      : columns_(&columns), first_nodes_(attribute_count, none) {}

  /// Requires a new premise. With no support, the conclusion is all of M and is not kept.
  /// O(|premise| |M|).
  void add(Ids premise, Ids conclusion, std::size_t support);

  const Node& node(Id number) const { return nodes_[number]; }
  Id first_node(Id attribute) const { return first_nodes_[attribute]; }
  Ids premise(Id implication) const { return premises_[implication]; }
  Ids conclusion(Id implication) const { return conclusions_[implication]; }
  std::size_t support(Id implication) const { return supports_[implication]; }

 private:
  Id child(Id parent, Id attribute);

  const Columns* columns_;
  std::vector<Node> nodes_ = {{}};
  std::vector<Id> first_nodes_;
  IdLists premises_, conclusions_;
  std::vector<Id> supports_;
};

/// A set that may grow into a pseudo-intent: a Step of the search that was not closed.
struct Trial {
  Ids attributes;
  std::size_t seed_size, support;
  bool is_concept;
};

/// Closes sets under the implications of a trie, for one thread. The trie must outlive it.
class alignas(apart) Saturator {
 public:
  Saturator(const PremiseTrie& trie, std::size_t attribute_count)
      : trie_(&trie),
        states_(attribute_count, barred),
        last_blow_(attribute_count, PremiseTrie::none) {}

  /// Closes the seed of a trial. False as soon as it is bound to gain a barred attribute or to
  /// become an intent; more implications would not change that. O(|M| × size of the trie) at worst.
  bool survives(const Trial& trial);
  /// The set that has survived, in no order. O(1).
  Ids set() const { return set_; }

 private:
  enum State : std::uint8_t { barred, allowed, present };

  bool saturate();
  bool apply_below(Id node);
  bool apply(Id implication);

  const PremiseTrie* trie_;
  std::vector<State> states_;
  std::vector<Id> set_, waiting_;
  std::size_t support_ = 0;
  std::size_t intent_size_ = 0;  // 0 if the closure is out of reach
  Id blow_ = PremiseTrie::none;
  std::vector<Id> last_blow_;  // for each attribute, what ended the last trial that added it
};

}  // namespace ordo::tuned::detail
