#pragma once

#include <iostream>
#include <string>

#include "ordo/core/decision.hpp"

// Each example of the book as a program: `build/examples NAME` runs one, and `build/examples` all.

namespace ordo::examples {

bool add_example(const char* name, const char* label, void (*run)());

/// Prints its arguments on one line; a truth value or a Decision as yes or no.
template <class... Values>
void say(const Values&... values) {
  const auto write = []<class Value>(const Value& value) {
    if constexpr (std::is_same_v<Value, bool> || requires { value.witness(); }) {
      std::cout << (value ? "yes" : "no");
    } else {
      std::cout << value;
    }
  };
  (write(values), ...);
  std::cout << '\n';
}

}  // namespace ordo::examples

#define EXAMPLE(name, label)                                                                   \
  static void example_##name();                                                                \
  [[maybe_unused]] static const bool added_##name = add_example(#name, label, example_##name); \
  static void example_##name()
