#pragma once

#include <map>

#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

/// A student's file, sorted into answers.
struct Submission {
  /// By the id of the exercise. A heading that comes twice goes on with the same answer.
  std::map<std::string, Answer> answers;
  /// Headings that fit no id: what stands under them is not graded.
  std::vector<NumberedLine> stray_headings;
};

/// An id as headings are matched against it: "Q1:" and "q1" have one key. Linear in the id.
std::string id_key(const std::string& id);

/// Cuts the text at its "## ID" lines. Linear in the text.
Submission parse_submission(const Document& document, const std::vector<std::string>& ids);

}  // namespace ordo::checker
