#pragma once

#include <algorithm>

#include "ordo/fca/sparse_context.hpp"
#include "ordo/mining/detail/words.hpp"

namespace ordo::tuned::detail {

/// The columns of a context: each as a list, and the commonest as bits too, as many as fit in a few
/// times the memory of the lists.
class Columns {
 public:
  /// O(‖I‖ + |G| + |M| log |M|).
  explicit Columns(const SparseContext& context);

  /// These are O(1). `bits` is null for a column that has none.
  std::size_t object_count() const { return object_count_; }
  Ids list(Id attribute) const { return lists_[attribute]; }
  const Word* bits(Id attribute) const {
    return ranks_[attribute] < bit_columns_ ? &bits_[ranks_[attribute] * words_for(object_count_)]
                                            : nullptr;
  }
  /// O(log |G|), or O(1) for a column that has bits.
  bool has(Id object, Id attribute) const {
    const Word* const column = bits(attribute);
    return column != nullptr ? presence(column, object) != 0
                             : std::ranges::binary_search(list(attribute), object);
  }
  /// 0 for the commonest attribute, 1 for the next, and so on.
  Id rank(Id attribute) const { return ranks_[attribute]; }

 private:
  std::size_t object_count_;
  IdLists lists_;
  std::vector<Id> ranks_;
  std::size_t bit_columns_ = 0;
  std::vector<Word> bits_;
};

/// Finds B′ for one thread. The columns must outlive it.
class ExtentFinder {
 public:
  explicit ExtentFinder(const Columns& columns) : columns_(&columns) {}

  /// The objects, in increasing order, until the next call. O(|B| log |G|) for each object of the
  /// rarest attribute.
  Ids operator()(Ids attributes);

 private:
  void intersect_bits();
  void sift(Id attribute);

  const Columns* columns_;
  std::vector<Id> rarest_first_, objects_;
  std::size_t count_ = 0;
  std::vector<Word> common_;
};

}  // namespace ordo::tuned::detail
