#pragma once

#include <optional>
#include <utility>

namespace ordo::checker {

/// The most literal of several ways to read some text. Each liberty that a reading takes, such as
/// leaving braces out, adds to its cost. Two different readings of least cost make it ambiguous.
template <class Value>
struct Best {
  std::optional<Value> value;
  int cost = 0;
  bool ambiguous = false;

  explicit operator bool() const { return value.has_value(); }

  /// O(1) and a comparison of values.
  void offer(Value candidate, int its_cost, bool is_ambiguous = false) {
    if (!value || its_cost < cost) {
      *this = {std::move(candidate), its_cost, is_ambiguous};
    } else if (its_cost == cost) {
      ambiguous = ambiguous || is_ambiguous || candidate != *value;
    }
  }

  void offer(const Best& other, int extra_cost) {
    if (other) offer(*other.value, other.cost + extra_cost, other.ambiguous);
  }
};

}  // namespace ordo::checker
