#pragma once

#include "ordo/core/decision.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/relations/relation.hpp"

// Each function here is O(n²) unless it says otherwise.

namespace ordo {

/// Why some sets are no partition.
struct PartitionFault {
  enum Kind { empty_block, in_no_block, in_two_blocks } kind;
  Index at;  ///< the empty block, or the element
};

/// Definition 1.29: nonempty blocks that hold each element once. Requires subsets of `elements`.
Decision<PartitionFault> is_partition(const Elements& elements,
                                      const std::vector<ElementSet>& blocks);

/// A partition of a set, with its blocks in the order of their first members.
class Partition {
 public:
  /// Requires a partition.
  Partition(Elements elements, std::vector<ElementSet> blocks);
  /// Elements with equal labels share a block. Requires a label for each element.
  static Partition by_labels(const Elements& elements, const std::vector<Index>& labels);

  /// Both O(1).
  const Elements& elements() const { return elements_; }
  const std::vector<ElementSet>& blocks() const { return blocks_; }

  bool operator==(const Partition&) const = default;

 private:
  Elements elements_;
  std::vector<ElementSet> blocks_;
};

/// Definition 1.28. Requires an equivalence. O(n³).
Partition equivalence_classes(const Relation& equivalence);
/// "Lies in the same block as".
Relation as_equivalence(const Partition& partition);

/// All partitions of a set. O(n²) for each.
Stream<Partition> partitions(Elements elements);

/// Example 3.3. Fails at a block of `finer` that lies in no block of `rougher`. These three
/// require partitions of one set, and are O(n³).
Decision<ElementSet> refines(const Partition& finer, const Partition& rougher);
/// The roughest common refinement, and the finest partition that both refine (Section 4.1).
Partition meet(const Partition& a, const Partition& b);
Partition join(const Partition& a, const Partition& b);

/// The partition as "12|3|4", or with spaces inside the blocks where names are longer.
std::string to_string(const Partition& partition);
std::ostream& operator<<(std::ostream& out, const Partition& partition);

}  // namespace ordo
