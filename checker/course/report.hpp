#pragma once

#include "checker/course/assignment.hpp"
#include "checker/course/submission.hpp"

namespace ordo::checker {

/// Why an answer has no score until a person has looked at it.
enum class Hold { none, unreadable, duplicate, other_variant, fault };

/// "unreadable", "other-variant", and so on. O(1).
std::string name_of(Hold hold);

struct Result {
  std::string id;
  Verdict verdict;
  double score;
  double max_score;
  std::vector<Finding> findings;
  /// Unless this is `none`, the verdict and the score mean nothing, and the one finding says why.
  Hold hold = Hold::none;
  Answer answer = {};
  std::string shown = {};  ///< these two as in the student's Question
  std::optional<Structure> figure = {};
  std::vector<std::size_t> accepted_lines = {};  ///< these three as in the Judgement
  std::string read_as = {};
  bool review = false;

  /// The name of the verdict, or "ungraded". O(1).
  std::string outcome() const;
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
  /// The gravest hold of any result. Unless it is `none`, score() is not the student's grade.
  Hold hold() const;
};

/// Judges each answer. Scores are rounded to hundredths, and never up to full marks. What a judge
/// throws becomes a Hold::fault. Requires a student for a personal assignment. The time is that of
/// the tasks' generators and judges.
Report grade(const Assignment& assignment, const Submission& submission,
             const std::string& student);
Report grade(const Assignment& assignment, const Document& submission,
             const std::string& student = "");

/// The result of an exercise on which the checker itself failed. O(1).
Result failed_result(const Exercise& exercise, const std::exception& error);

/// Each finding as to_string has it. Linear in the findings.
std::vector<std::string> feedback_lines(const std::vector<Finding>& findings);

/// The report for a person, with each outcome as `paint` has it, and for a program. Linear in it.
std::string as_text(const Report& report,
                    const std::function<std::string(const std::string&)>& paint = std::identity());
std::string as_json(const Report& report);

}  // namespace ordo::checker
