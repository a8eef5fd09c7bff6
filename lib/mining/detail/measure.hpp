#pragma once

#include "ordo/mining/detail/words.hpp"
#include "ordo/mining/options.hpp"

namespace ordo::tuned::detail {

/// The widest set, in words, for which the loops are unrolled.
constexpr std::size_t most_unrolled_words = 4;

/// The innermost loop of the search. A row is a set of `words` words and then its weight. For each
/// column it writes one row to `sums`: the intersection of the rows that have the column, and their
/// total weight. O(rows × columns × words), divided by the number of vector lanes.
using Measure = void (*)(const Word* rows, std::size_t row_count, std::size_t words, Ids columns,
                         Word* sums);

/// Requires that the processor has these instructions. O(1).
Measure measure_for(InstructionSet instructions, std::size_t words);

}  // namespace ordo::tuned::detail
