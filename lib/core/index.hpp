#pragma once

#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace ordo {

/// A member of a finite set, by its position: 0, 1, 2, ...
using Index = std::size_t;
using Pair = std::pair<Index, Index>;

struct Triple {
  Index first, second, third;
  bool operator==(const Triple&) const = default;
};

/// Consecutive indices, for a range-based for loop. Every operation is O(1).
class IndexRange {
 public:
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Index;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = Index;

    Iterator() = default;
    Iterator(Index at, Index stride) : at_(at), stride_(stride) {}
    Index operator*() const { return at_; }
    Iterator& operator++() {
      at_ += stride_;
      return *this;
    }
    Iterator operator++(int) { return {std::exchange(at_, at_ + stride_), stride_}; }
    bool operator==(const Iterator& other) const { return at_ == other.at_; }

   private:
    Index at_ = 0;
    Index stride_ = 1;
  };

  IndexRange(Iterator begin, Iterator end) : begin_(begin), end_(end) {}
  Iterator begin() const { return begin_; }
  Iterator end() const { return end_; }

 private:
  Iterator begin_, end_;
};

/// from, from + 1, ..., to - 1; nothing if to ≤ from. O(1).
inline IndexRange indices(Index from, Index to) { return {{from, 1}, {to < from ? from : to, 1}}; }

/// 0, 1, ..., count - 1. O(1).
inline IndexRange indices(Index count) { return indices(0, count); }

/// count - 1, ..., 1, 0. O(1).
inline IndexRange indices_downward(Index count) {
  constexpr Index minus_one = ~Index{0};  // unsigned arithmetic wraps around
  return {{count - 1, minus_one}, {minus_one, minus_one}};
}

/// The list 0, 1, ..., count - 1. O(count).
inline std::vector<Index> index_list(Index count) {
  return {indices(count).begin(), indices(count).end()};
}

}  // namespace ordo
