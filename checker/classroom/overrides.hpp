#pragma once

#include "checker/classroom/record.hpp"

namespace ordo::checker {

/// A score that the instructor has set.
struct Override {
  double score = 0;
  std::string reason = {};
  std::vector<std::string> rubric = {};  ///< the items that were met
  /// A decision, as `ordo review` makes them, holds only for the answer with this fingerprint. An
  /// override with none holds whatever the answer is.
  std::string answer = {};

  bool operator==(const Override&) const = default;
};

/// One student's overrides, by the id of the exercise.
struct StudentOverrides {
  std::map<std::string, Override> fixed;                   ///< that of the total is under ""
  std::map<std::string, std::vector<Override>> decisions;  ///< in the order of the file

  /// The fixed override, or else the last decision on this very answer. Linear in the decisions.
  std::optional<Override> in_force(const AnswerRecord& answer) const;
  /// The last decision on the exercise, if no override is in force. The same time.
  std::optional<Override> lapsed(const AnswerRecord& answer) const;
};

struct Overrides {
  /// For each student, in the order in which they were given.
  std::vector<StudentOverrides> of_student;
  /// For each student or exercise that has a decision and is no longer there, a sentence.
  std::set<std::string> unused = {};
};

/// Throws InputError, with the line, at an override that is no decision and has an unknown student
/// or exercise, a score out of range, or a score that is set twice. O(n log n).
Overrides read_overrides(const std::filesystem::path& path,
                         const std::vector<ExerciseRecord>& exercises,
                         const std::vector<std::string>& student_ids);

/// Adds the decision for each of these students at the end of the file, all or none, and changes no
/// byte that is there. Requires a fingerprint. Throws InputError. Linear in the file.
void append_decision(const std::filesystem::path& path, const std::vector<std::string>& student_ids,
                     const std::string& exercise, const Override& decision);

/// A file with no override, and an example in a comment.
inline constexpr std::string_view blank_overrides = R"(format = 1

# Scores set here outlast a regrade. The student sees the reason.
# Leave out `exercise` to set the total.
#
# [[override]]
# student = "s01"
# exercise = "q1"
# score = 3.5
# reason = "Graded from the PDF"
#
# `ordo review` adds its decisions at the end, and changes nothing else. Each has a key `answer`,
# and holds for that answer alone. Of two on one answer the later counts; yours come before both.
)";

}  // namespace ordo::checker
