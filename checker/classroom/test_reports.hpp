#pragma once

#include "checker/course/report.hpp"

// A report in the formats of other graders. Each function is linear in its input.

namespace ordo::checker {

/// JUnit XML: an answer that is not correct is a <failure>, and one on hold an <error>.
std::string as_junit(const Report& report);

/// Gradescope's results.json. An answer on hold gets 0 and the reason, since the student can hand
/// in again. Requires that no hold is a fault, for which the format has no place but a score.
std::string as_gradescope(const Report& report);

/// The email address of the one author in Gradescope's submission_metadata.json. Throws InputError.
std::string gradescope_author(const std::filesystem::path& metadata);

}  // namespace ordo::checker
