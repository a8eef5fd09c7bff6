#pragma once

#include <random>

#include "ordo/fca/sparse_context.hpp"

// Seeded contexts, too large for the generators that shrink, for tests and benchmarks alike.

namespace ordo::testing {

struct Shape {
  std::size_t objects, attributes;
  double crosses_in_a_row;
  /// Each row also has most of one of so many patterns, as real data has kinds of objects. That
  /// makes for equal rows and columns, and for implications.
  std::size_t patterns = 0;
  /// If set, the m-th attribute is m times as rare as the first, as goods in baskets are.
  bool has_long_tail = false;
};

inline SparseContext shaped_context(const Shape& shape, std::uint32_t seed = 1) {
  std::mt19937 numbers(seed);  // its output, unlike that of the distributions, is standard
  const auto happens = [&](double chance) {
    return static_cast<double>(numbers()) < chance * 0x1p32;
  };
  std::vector<double> chances(shape.attributes);
  double sum = 0;
  for (const Index m : indices(shape.attributes))
    sum += chances[m] = shape.has_long_tail ? 1 / static_cast<double>(m + 1) : 1;
  for (double& chance : chances) chance *= shape.crosses_in_a_row / sum;

  std::vector<std::vector<bool>> patterns(shape.patterns);
  for (std::vector<bool>& pattern : patterns) {
    for (const double chance : chances) pattern.push_back(happens(chance));
  }
  IdLists rows;
  for ([[maybe_unused]] const Index g : indices(shape.objects)) {
    const auto* pattern = patterns.empty() ? nullptr : &patterns[numbers() % patterns.size()];
    std::vector<Id> row;
    for (Id m = 0; m < shape.attributes; ++m) {
      const double own_chance = pattern == nullptr ? chances[m] : chances[m] / 4;
      if (happens(pattern != nullptr && (*pattern)[m] ? 0.9 : own_chance)) row.push_back(m);
    }
    rows.push_back(row);
  }
  return {Objects::numbered(shape.objects, "g"), Attributes::numbered(shape.attributes, "m"),
          std::move(rows)};
}

}  // namespace ordo::testing
