#pragma once

// One face for Catch2 2, which Debian 12 has, and Catch2 3, which newer systems have.

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <string>

namespace ordo::testing {

/// For CHECK_THAT and CHECK_THROWS_WITH: the text holds this part.
inline auto mentions(const std::string& part) {
#if __has_include(<catch2/catch_test_macros.hpp>)
  return Catch::Matchers::ContainsSubstring(part);
#else
  return Catch::Matchers::Contains(part);
#endif
}

}  // namespace ordo::testing
