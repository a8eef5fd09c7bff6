#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <random>
#include <string>
#include <vector>

#include "ordo/core/index.hpp"

namespace ordo::checker {

/// Random choices that are the same on every platform. The standard fixes the output of seed_seq
/// and of the engine, but not that of its distributions or of std::shuffle, so those are not used.
/// It does not fix the order of a call's arguments either: throw once in an expression.
class Dice {
 public:
  /// Linear in the words.
  explicit Dice(const std::vector<std::string>& words) {
    std::vector<std::uint32_t> numbers;
    for (const std::string& word : words) {
      // The length keeps ("ab", "c") apart from ("a", "bc").
      numbers.push_back(static_cast<std::uint32_t>(word.size()));
      for (const char c : word) numbers.push_back(static_cast<unsigned char>(c));
    }
    std::seed_seq seed(numbers.begin(), numbers.end());
    engine_.seed(seed);
  }

  /// One of 0, ..., n − 1. Requires n > 0. O(1).
  Index below(std::size_t n) { return static_cast<Index>(engine_() % n); }

  /// True so many times in a hundred. O(1).
  bool chance(std::size_t percent) { return below(100) < percent; }

  /// 0, ..., n − 1 in some order. O(n).
  std::vector<Index> permutation(std::size_t n) {
    std::vector<Index> order(n);
    std::iota(order.begin(), order.end(), 0);
    for (const Index i : indices(n)) std::swap(order[i], order[below(i + 1)]);
    return order;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace ordo::checker
