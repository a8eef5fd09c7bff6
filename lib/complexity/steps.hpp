#pragma once

#include <algorithm>
#include <cstddef>

#include "ordo/core/stream.hpp"

namespace ordo {

/// A count of elementary steps. Unlike a time, it is the same on every run and every machine.
using Steps = std::size_t;

/// The three ways in which chapter 2 measures an algorithm with many outputs, for one run.
struct EnumerationCost {
  Steps total = 0;
  std::size_t outputs = 0;
  /// The longest wait: for the first output, between two, or after the last.
  Steps delay = 0;
  /// The least d such that at no moment more than d (outputs so far + 1) steps had been made.
  double cumulative_delay = 0;

  /// Steps for each output; a run with no output counts as having one.
  double amortized() const {
    return static_cast<double>(total) / static_cast<double>(std::max<std::size_t>(outputs, 1));
  }
};

/// Runs any enumerator to its end, watching the counter to which it adds its steps.
/// Requires a counter that starts at 0. O(1) for each output, beside the enumerator's own time.
template <class Value>
EnumerationCost measure(Stream<Value> enumerator, const Steps& counter) {
  EnumerationCost cost;
  const auto stop_waiting = [&] {
    cost.delay = std::max(cost.delay, counter - cost.total);
    cost.total = counter;
    const double average = static_cast<double>(counter) / static_cast<double>(cost.outputs + 1);
    cost.cumulative_delay = std::max(cost.cumulative_delay, average);
  };
  for ([[maybe_unused]] const Value& value : enumerator) {
    stop_waiting();
    ++cost.outputs;
  }
  stop_waiting();
  return cost;
}

}  // namespace ordo
