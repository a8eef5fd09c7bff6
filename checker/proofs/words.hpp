#pragma once

#include <string>
#include <vector>

#include "ordo/core/index.hpp"

namespace ordo::logic {

/// A word or a sign of a formula, in its standard spelling.
struct Word {
  std::string text;
  Index column = 0;  ///< from 1
};

using Words = std::vector<Word>;

/// Cuts a line into words and signs. \/, \vee and ∨ all give "∨"; R⁻¹, R^{-1} and R^-1 all give
/// R, ^, -, 1; LaTeX's spacing and $ are dropped. Linear in the line.
Words words_of(const std::string& line);

/// The texts with spaces between them. Linear in the words.
std::string text_of(const Words& words);

}  // namespace ordo::logic
