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

/// The tokens of a line, as a formula has them. Linear in the line.
Words words_of(const std::string& line);

/// The texts with spaces between them. Linear in the words.
std::string text_of(const Words& words);

}  // namespace ordo::logic
