#pragma once

#include <optional>
#include <utility>

#include "ordo/core/precondition.hpp"

namespace ordo {

/// Says "yes" where a Decision is returned.
inline constexpr struct Holds {
} holds;

/// The answer to "does this property hold?": yes, or no together with the witness that shows why.
/// Every operation is O(1).
template <class Witness>
class Decision {
 public:
  Decision(Holds /*yes*/) {}
  explicit Decision(Witness witness) : witness_(std::move(witness)) {}

  explicit operator bool() const { return !witness_; }

  /// Requires that the property fails.
  const Witness& witness() const {
    require(witness_.has_value(), "a property that holds has no counterexample");
    return *witness_;
  }

 private:
  std::optional<Witness> witness_;
};

/// Says "no, because of this" where a Decision is returned. O(1).
template <class Witness>
Decision<Witness> fails_at(Witness witness) {
  return Decision<Witness>(std::move(witness));
}

}  // namespace ordo
