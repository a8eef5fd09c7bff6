#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ordo/io/document.hpp"

namespace ordo::checker {

/// The lines that a student wrote under one heading, numbered as in their file.
using Answer = std::vector<NumberedLine>;

enum class Verdict { correct, partial, wrong, unreadable, missing };

/// "correct", and so on. O(1).
std::string name_of(Verdict verdict);

/// One thing that the student should know about their answer.
struct Finding {
  std::string kind;        ///< a fixed word for this sort of mistake, so that they can be counted
  std::string message;     ///< says what is wrong, with a witness
  std::size_t line = 0;    ///< 0 where it is about the whole answer
  std::size_t column = 0;  ///< 0 where it is about the whole line
};

/// "line 3, column 5: message", safe to show on a terminal. Linear in the message.
std::string to_string(const Finding& finding);

struct Judgement {
  Verdict verdict = Verdict::missing;
  double credit = 0;  ///< from 0 to 1, and 1 exactly when the verdict is `correct`
  std::vector<Finding> findings;
};

/// A question on a given input. Whatever is costly is computed when the task is made, so one task
/// can judge a whole class.
struct Task {
  /// Reads an answer and holds it against the definition, never against `solution`.
  std::function<Judgement(const Answer&)> judge;
  /// One right answer.
  std::string solution;
};

}  // namespace ordo::checker
