#pragma once

#include "checker/classroom/hand_in.hpp"
#include "checker/course/assignment.hpp"

namespace ordo::checker {

/// A score that the instructor has set.
struct Override {
  double score;
  std::string reason;
};

/// One student's, by the id of the exercise; that of the total is under "".
using StudentOverrides = std::map<std::string, Override>;
/// By the student's id, as their HandIn spells it.
using Overrides = std::map<std::string, StudentOverrides>;

/// Throws InputError, with the line, at an unknown student or exercise, a score out of range, or
/// a score that is set twice. O(n log n).
Overrides read_overrides(const std::filesystem::path& path, const Assignment& assignment,
                         const std::vector<HandIn>& hand_ins);

/// A file with no override, and an example in a comment.
inline constexpr std::string_view blank_overrides = R"(format = 1

# Scores set here outlast a regrade; Ordo never changes this file. The student sees the reason.
# Leave out `exercise` to set the total.
#
# [[override]]
# student = "s01"
# exercise = "q1"
# score = 3.5
# reason = "Graded from the PDF"
)";

}  // namespace ordo::checker
