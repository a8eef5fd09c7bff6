#pragma once

#include <string>
#include <vector>

#include "ordo/core/index.hpp"

namespace ordo::checker {

/// A formula of school algebra, as a tree.
struct Arithmetic {
  enum Kind {
    number,
    variable,
    sum,
    difference,
    product,
    quotient,
    power,
    factorial,
    logarithm,
    root,
    minimum,
    maximum,
    binomial,
    arrangements,
    order,     ///< O(...) or Θ(...)
    at_least,  ///< Ω(...)
    dots,      ///< the "..." among the factors of n (n - 1) ... (n - k + 1)
  } kind;
  std::vector<Arithmetic> parts = {};
  std::size_t value = 0;  ///< of a number; or the position of a variable
};

/// Reads "n^2 log n", "|B|! / (|B| - |A|)!", "C(n, k) k!" or "\frac{n(n-1)}{2}". Bars around a
/// variable are dropped. Throws InputError. Linear in the text.
Arithmetic parse_arithmetic(const std::string& text, const std::vector<std::string>& variables);

/// "a < b" or "a <= b".
struct Comparison {
  Arithmetic left, right;
  bool is_strict;
};

Comparison parse_comparison(const std::string& text, const std::vector<std::string>& variables);

}  // namespace ordo::checker
