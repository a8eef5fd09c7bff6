#pragma once

#include "checker/notation/grammar.hpp"

namespace ordo::checker {

/// A longer line of an answer is not read. This bounds the time that one line can take.
inline constexpr std::size_t max_line_tokens = 3000;

/// Why some of a line could not be read.
struct ReadFault {
  std::size_t column;  ///< from 1; 0 for the line as a whole
  std::string message;
  /// The entry is well formed and only a name in it is unknown, so it does claim something.
  bool unknown_name = false;
};

struct LineReading {
  std::vector<Item> items;
  std::vector<ReadFault> faults;
  bool says_none = false;  ///< the line is "none", "∅" or the like
};

/// Reads the entries on one line, under any of the spellings that docs/answers.md lists. A line
/// that can be read in two ways is a fault, never a guess. A few times the grammar's own time.
LineReading read_line(const std::string& line, const Grammar& grammar);

}  // namespace ordo::checker
