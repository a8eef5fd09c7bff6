#include "ordo/relations/partition.hpp"

#include <algorithm>
#include <map>

#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo {

Decision<PartitionFault> is_partition(const Elements& elements,
                                      const std::vector<ElementSet>& blocks) {
  ElementSet covered = elements.none();
  for (const Index i : indices(blocks.size())) {
    if (blocks[i].empty()) return fails_at(PartitionFault{PartitionFault::empty_block, i});
    const ElementSet again = blocks[i] & covered;
    if (!again.empty())
      return fails_at(PartitionFault{PartitionFault::in_two_blocks, again.first()});
    covered |= blocks[i];
  }
  if (covered.is_everything()) return holds;
  return fails_at(PartitionFault{PartitionFault::in_no_block, (~covered).first()});
}

Partition::Partition(Elements elements, std::vector<ElementSet> blocks)
    : elements_(std::move(elements)), blocks_(std::move(blocks)) {
  require(bool(is_partition(elements_, blocks_)),
          "the blocks must be nonempty, and hold each element once");
  std::ranges::sort(blocks_, {}, &ElementSet::first);
}

Partition Partition::by_labels(const Elements& elements, const std::vector<Index>& labels) {
  require(labels.size() == elements.size(), "each element needs a label");
  std::map<Index, ElementSet> block_of_label;
  for (const Index x : elements)
    block_of_label.try_emplace(labels[x], elements).first->second.insert(x);
  std::vector<ElementSet> blocks;
  for (const auto& [label, block] : block_of_label) blocks.push_back(block);
  return {elements, std::move(blocks)};
}

Partition equivalence_classes(const Relation& equivalence) {
  require(bool(is_equivalence(equivalence)), "only an equivalence has classes");
  std::vector<ElementSet> classes;
  for (const Index x : equivalence.elements()) {
    if (equivalence.row(x).first() == x) classes.push_back(equivalence.row(x));
  }
  return {equivalence.elements(), std::move(classes)};
}

Relation as_equivalence(const Partition& partition) {
  Relation same_block(partition.elements());
  for (const ElementSet& block : partition.blocks()) {
    for (const Index x : block) same_block.insert(x, block);
  }
  return same_block;
}

Stream<Partition> partitions(Elements elements) {
  // Each element joins a block that an earlier one has opened, or opens the next one.
  std::vector<Index> labels(elements.size());
  while (true) {
    const Partition partition = Partition::by_labels(elements, labels);
    co_yield partition;
    auto last = labels.end();
    const auto opens_a_block = [&](auto at) { return *at > *std::max_element(labels.begin(), at); };
    while (last - labels.begin() > 1 && opens_a_block(last - 1)) *--last = 0;
    if (last - labels.begin() <= 1) co_return;
    ++*(last - 1);
  }
}

Decision<ElementSet> refines(const Partition& finer, const Partition& rougher) {
  for (const ElementSet& block : finer.blocks()) {
    const auto holds_it = [&](const ElementSet& larger) { return block.is_subset_of(larger); };
    if (std::ranges::none_of(rougher.blocks(), holds_it)) return fails_at(block);
  }
  return holds;
}

Partition meet(const Partition& a, const Partition& b) {
  return equivalence_classes(as_equivalence(a) & as_equivalence(b));
}

Partition join(const Partition& a, const Partition& b) {
  return equivalence_classes(transitive_closure(as_equivalence(a) | as_equivalence(b)));
}

std::string to_string(const Partition& partition) {
  const auto is_short = [](const std::string& name) { return name.size() == 1; };
  const bool run_together = std::ranges::all_of(partition.elements().names(), is_short);
  std::vector<std::string> blocks;
  for (const ElementSet& block : partition.blocks())
    blocks.push_back(joined(names_of(block), run_together ? "" : " "));
  return blocks.empty() ? "{}" : joined(blocks, "|");
}

std::ostream& operator<<(std::ostream& out, const Partition& partition) {
  return out << to_string(partition);
}

}  // namespace ordo
