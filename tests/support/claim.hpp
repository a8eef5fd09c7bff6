#pragma once

#include <functional>
#include <tuple>

#include <rapidcheck/Assertions.h>

#include "tests/support/choices.hpp"
#include "tests/support/testing.hpp"

namespace ordo::testing {

/// Makes an argument of a claim. generators.hpp defines it for each type.
template <class Value>
Value arbitrary();

/// A statement about all values of its lambda's arguments.
class Claim {
 public:
  template <class Lambda>
  Claim& operator=(Lambda lambda) {
    run_case_ = with_arguments(std::function(lambda));
    return *this;
  }

  /// Fails the test on a counterexample, or if a condition was hardly ever met.
  void uphold(bool exhaustive) const;
  /// Fails the test unless a small counterexample exists.
  void refute() const;

 private:
  template <class... Arguments>
  static std::function<void()> with_arguments(std::function<void(Arguments...)> body) {
    // Braces, so that the arguments are drawn from left to right.
    return [=] { std::apply(body, std::tuple{arbitrary<std::decay_t<Arguments>>()...}); };
  }

  std::function<void()> run_case_;
};

}  // namespace ordo::testing

#define ORDO_JOIN_NOW(a, b) a##b
#define ORDO_JOIN(a, b) ORDO_JOIN_NOW(a, b)
#define ORDO_CLAIM_NAMED(id, name, action) \
  static ::ordo::testing::Claim id;        \
  TEST_CASE(name) { (id).action; }         \
  [[maybe_unused]] static const ::ordo::testing::Claim& ORDO_JOIN(id, _stated) = id
#define ORDO_CLAIM(name, action) ORDO_CLAIM_NAMED(ORDO_JOIN(claim_, __COUNTER__), name, action)

/// THEOREM("Theorem 3.8", "...") = [](const Poset& p) { ... }; runs on all small cases and on
/// random larger ones.
#define THEOREM(label, text) ORDO_CLAIM(label ": " text, uphold(true))
/// A claim as the book prints it, which the test must refute.
#define REFUTED(label, text) ORDO_CLAIM(label " as printed is false: " text, refute())
/// A claim of the book that something is not always so: the test must find a case.
#define NOT_ALWAYS(label, text) ORDO_CLAIM(label ": not always " text, refute())
/// A claim about the code, run like a theorem; or on random cases alone.
#define PROPERTY(text) ORDO_CLAIM(text, uphold(true))
#define RANDOM_PROPERTY(text) ORDO_CLAIM(text, uphold(false))

/// Whether the condition holds. The test fails if it hardly ever does.
#define OFTEN(...) ::ordo::testing::often(#__VA_ARGS__, static_cast<bool>(__VA_ARGS__))
/// A hypothesis: the rest of the case runs only if it holds.
#define SUPPOSE(...) \
  if (!OFTEN(__VA_ARGS__)) return
/// The two sides agree, and are often true and often false.
#define ASSERT_IFF(left, right)                                                      \
  RC_ASSERT(::ordo::testing::varies(#left, "not " #left, static_cast<bool>(left)) == \
            static_cast<bool>(right))

namespace ordo::testing {

inline bool often(const char* condition, bool met) {
  note_condition(condition, met);
  return met;
}

inline bool varies(const char* condition, const char* negation, bool met) {
  note_condition(negation, !met);
  return often(condition, met);
}

}  // namespace ordo::testing
