#pragma once

#include <functional>
#include <type_traits>

namespace ordo {

/// Watches an algorithm work. Traces, step counts and figures are all made by observers, so they
/// show the very code that computes the result. An empty observer is told nothing.
template <class Step>
using Observer = std::function<void(const Step&)>;

/// Tells the observer, if there is one, of a step. O(1) and the observer's own time.
template <class Step>
void report(const Observer<Step>& observer, const std::type_identity_t<Step>& step) {
  if (observer) observer(step);
}

}  // namespace ordo
