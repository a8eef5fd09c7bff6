#include "ordo/mining/detail/measure.hpp"

#include <algorithm>
#include <array>

#include "ordo/core/precondition.hpp"

// One source, compiled for each instruction set; the program picks among them as it runs.

namespace ordo::tuned {

std::vector<InstructionSet> instruction_sets() {
  std::vector<InstructionSet> sets = {InstructionSet::portable};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) sets.push_back(InstructionSet::avx2);
  if (__builtin_cpu_supports("avx512f")) sets.push_back(InstructionSet::avx512);
#endif
  return sets;
}

namespace detail {
namespace {

using OneLane [[gnu::vector_size(8)]] = Word;
using FourLanes [[gnu::vector_size(32)]] = Word;
using EightLanes [[gnu::vector_size(64)]] = Word;

// Short rows: each lane of a vector works for another column, so one pass serves several.
template <class Lanes, std::size_t Words>
[[gnu::always_inline]] inline void measure_short(const Word* rows, std::size_t row_count,
                                                 Ids columns, Word* sums) {
  constexpr std::size_t lanes = sizeof(Lanes) / sizeof(Word);
  for (Index first = 0; first < columns.size(); first += lanes) {
    const std::size_t used = std::min(lanes, columns.size() - first);
    Lanes column{};
    for (Index lane = 0; lane < lanes; ++lane)
      column[lane] = columns[std::min(first + lane, columns.size() - 1)];
    const Lanes shift = column % word_bits;
    std::array<Lanes, Words> is_in_word;  // 1 or 0
    std::array<Lanes, Words> common;
    for (Index w = 0; w < Words; ++w) {
      is_in_word[w] = (((column / word_bits) ^ w) - 1) >> (word_bits - 1);
      common[w] = ~Lanes{};
    }
    Lanes weight{};
    for (const Word* row = rows; row != rows + row_count * (Words + 1); row += Words + 1) {
      Lanes present{};
      for (Index w = 0; w < Words; ++w) present |= (row[w] >> shift) & is_in_word[w];
      const Lanes absent = present - 1;  // all ones or all zeros
      for (Index w = 0; w < Words; ++w) common[w] &= row[w] | absent;
      weight += row[Words] & ~absent;
    }
    for (Index lane = 0; lane < used; ++lane) {
      for (Index w = 0; w < Words; ++w) *sums++ = common[w][lane];
      *sums++ = weight[lane];
    }
  }
}

// Long rows: each row goes to the columns that it has, and the lanes run along the row.
[[gnu::always_inline]] inline void measure_long(const Word* rows, std::size_t row_count,
                                                std::size_t words, Ids columns, Word* sums) {
  const std::size_t stride = words + 1;
  for (const Id column : columns) {
    std::fill_n(sums, words, ~Word{0});
    Word weight = 0;
    for (Index first = 0; first < row_count; first += word_bits) {
      Word holders = 0;
      for (const Index i : indices(first, std::min(first + word_bits, row_count)))
        holders |= presence(rows + i * stride, column) << (i - first);
      for (; holders != 0; holders &= holders - 1) {
        const Word* row = rows + (first + static_cast<Index>(std::countr_zero(holders))) * stride;
        for (Index w = 0; w < words; ++w) sums[w] &= row[w];
        weight += row[words];
      }
    }
    sums[words] = weight;
    sums += stride;
  }
}

// Words is 0 for long rows.
template <class Lanes, std::size_t Words>
[[gnu::always_inline]] inline void measure_with(const Word* rows, std::size_t row_count,
                                                std::size_t words, Ids columns, Word* sums) {
  if constexpr (Words == 0) {
    measure_long(rows, row_count, words, columns, sums);
  } else {
    measure_short<Lanes, Words>(rows, row_count, columns, sums);
  }
}

template <std::size_t Words>
struct Versions {
  static void portable(const Word* rows, std::size_t count, std::size_t words, Ids columns,
                       Word* sums) {
    measure_with<OneLane, Words>(rows, count, words, columns, sums);
  }
#ifdef __x86_64__
  [[gnu::target("avx2")]] static void avx2(const Word* rows, std::size_t count, std::size_t words,
                                           Ids columns, Word* sums) {
    measure_with<FourLanes, Words>(rows, count, words, columns, sums);
  }
  [[gnu::target("avx512f")]] static void avx512(const Word* rows, std::size_t count,
                                                std::size_t words, Ids columns, Word* sums) {
    measure_with<EightLanes, Words>(rows, count, words, columns, sums);
  }
  static constexpr std::array<Measure, 3> all = {portable, avx2, avx512};
#else
  static constexpr std::array<Measure, 3> all = {portable, portable, portable};
#endif
};

}  // namespace

Measure measure_for(InstructionSet instructions, std::size_t words) {
  static const InstructionSet best = instruction_sets().back();
  require(instructions <= best, "the processor must have the chosen instructions");
  constexpr std::array by_width = {Versions<0>::all, Versions<1>::all, Versions<2>::all,
                                   Versions<3>::all, Versions<most_unrolled_words>::all};
  return by_width[words <= most_unrolled_words ? words : 0][static_cast<Index>(instructions)];
}

}  // namespace detail
}  // namespace ordo::tuned
