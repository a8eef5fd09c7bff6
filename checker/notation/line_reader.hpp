#pragma once

#include "checker/notation/diagnosis.hpp"

namespace ordo::checker {

/// A longer line of an answer is not read. This bounds the time that one line can take.
inline constexpr std::size_t max_line_tokens = 3000;
inline constexpr std::size_t max_answer_line_bytes = 64 << 10U;

struct LineReading {
  std::vector<Item> items;
  std::vector<ReadFault> faults;
  bool says_none = false;  ///< the line is "none", "∅" or the like
};

/// Reads the entries on one line, under any of the spellings that docs/answers.md lists. A line
/// that can be read in two ways is a fault, never a guess. A few times the grammar's own time.
LineReading read_line(const std::string& line, const Grammar& grammar);

}  // namespace ordo::checker
