#pragma once

#include <algorithm>

#include "ordo/mining/options.hpp"

namespace ordo::tuned::detail {

/// What a search is after.
struct Goal {
  std::size_t min_support;
  Options options;
  /// Whether to stop also at the steps that fail the test of canonicity, and, if `min_support` is
  /// 0, at those that leave no object. They lead to no new concept, but may to a pseudo-intent.
  bool wants_failures = false;

  /// A benchmark turns these off, to show what each buys. No result depends on them.
  struct Shortcuts {
    bool bits = true;          ///< dense tables are packed
    bool merging = true;       ///< the rows of those are merged
    bool lone_columns = true;  ///< columns with just one row are settled without a step
  } shortcuts = {};

  bool skips_lone_columns() const { return shortcuts.lone_columns && !wants_failures; }
  /// A step that leaves fewer objects than this is passed over.
  std::size_t least_support() const {
    return wants_failures ? min_support : std::max<std::size_t>(min_support, 1);
  }
};

}  // namespace ordo::tuned::detail
