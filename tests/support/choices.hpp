#pragma once

#include <functional>
#include <sstream>
#include <string>
#include <vector>

#include "ordo/core/index.hpp"

// A generator builds a valid structure from a series of small choices. Fed by RapidCheck, it makes
// random cases that shrink to valid ones; fed every series in turn, it makes all small cases.

namespace ordo::testing {

/// One of 0, ..., count - 1. Shrinking moves towards 0.
Index choose(std::size_t count);
inline bool any_flag() { return choose(2) == 1; }

/// A size: each one up to `small` in the exhaustive run, and up to `large` in the random one.
std::size_t any_size(std::size_t small, std::size_t large);

/// Whether all small cases are being run. Generators then avoid making one structure many times.
bool is_exhaustive_run();

template <class Value>
Value one_of(const std::vector<Value>& values) {
  return values.at(choose(values.size()));
}

/// Whether the case at hand has failed, and is being run again to be shown.
bool is_being_shown();
void show_text(const std::string& text);

/// Passes a value on, and makes it part of the report if the case fails.
template <class Value>
Value shown(Value value) {
  if (is_being_shown()) {
    std::ostringstream text;
    text << value;
    show_text(text.str());
  }
  return value;
}

/// Counts the cases in which a condition was met, to catch a test that says nothing.
void note_condition(const char* condition, bool met);

/// How a search for a counterexample ended.
struct Search {
  std::string counterexample;  ///< empty if none was found
  std::vector<std::string> rarely_met;
};

/// Runs a case on all small series of choices, smallest sizes first, as far as a fixed budget
/// reaches; then on random ones, from the seed in ORDO_SEED or a fixed one.
Search search(const std::function<void()>& run_case, bool exhaustive, bool random);

}  // namespace ordo::testing
