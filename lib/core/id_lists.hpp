#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "ordo/core/index.hpp"

namespace ordo {

/// An Index in half the space, for data that is counted in millions.
using Id = std::uint32_t;
using Ids = std::span<const Id>;

/// Many short lists, end to end in one array. Adding to it ends the life of the spans that it has
/// given out. Each function is O(1), amortised, unless it says otherwise.
class IdLists {
 public:
  std::size_t size() const { return starts_.size() - 1; }
  /// The sum of the lengths.
  std::size_t total_length() const { return starts_.back(); }
  /// Requires list < size(), which is not checked.
  Ids operator[](Index list) const {
    return {ids_.data() + starts_[list], ids_.data() + starts_[list + 1]};
  }

  /// Adds a list. Linear in it.
  void push_back(Ids list) {
    ids_.insert(ids_.end(), list.begin(), list.end());
    starts_.push_back(ids_.size());
  }
  /// Forgets the lists and keeps their memory.
  void clear() {
    ids_.clear();
    starts_.resize(1);
  }

  /// Becomes `count` lists, with an id in a list for each call of add(list, id) that `deliver`
  /// makes. It is run twice, to measure and to fill, and must make the same calls. Linear in them.
  template <class Deliver>
  void distribute(std::size_t count, Deliver deliver) {
    starts_.assign(count + 2, 0);
    deliver([&](Index list, Id /*id*/) { ++starts_[list + 2]; });
    for (const Index list : indices(count)) starts_[list + 2] += starts_[list + 1];
    ids_.resize(starts_.back());
    deliver([&](Index list, Id id) { ids_[starts_[list + 1]++] = id; });
    starts_.pop_back();
  }

  /// For each id below `bound`, the lists that hold it, in increasing order. Requires all ids to be
  /// below the bound. O(bound + size + total length).
  IdLists inverted(std::size_t bound) const {
    IdLists holders;
    holders.distribute(bound, [&](auto add) {
      for (const Index list : indices(size())) {
        for (const Id id : (*this)[list]) add(id, static_cast<Id>(list));
      }
    });
    return holders;
  }

  bool operator==(const IdLists&) const = default;

 private:
  std::vector<Id> ids_;
  std::vector<std::size_t> starts_ = {0};
};

}  // namespace ordo
