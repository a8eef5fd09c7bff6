#pragma once

#include "checker/course/assignment.hpp"

namespace ordo::checker {

struct Result {
  std::string id;
  Verdict verdict;
  double score;
  double max_score;
  std::vector<Finding> findings;
};

/// One student's grades. The accessors are linear in the results.
struct Report {
  std::string title;
  std::vector<Result> results;
  /// About the file as a whole, such as a heading that fits no exercise.
  std::vector<Finding> warnings;

  double score() const;
  double max_score() const;
  bool all_correct() const;
};

/// Judges each answer in the file. Scores are rounded to hundredths, and never up to full marks.
/// The time is that of the tasks' judges.
Report grade(const Assignment& assignment, const Document& submission);

/// The report for a person, and for a program. Linear in the report.
std::string as_text(const Report& report);
std::string as_json(const Report& report);

}  // namespace ordo::checker
