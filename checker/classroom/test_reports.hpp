#pragma once

#include "checker/course/report.hpp"

// A report in the formats of other graders. Each function is linear in its input.

namespace ordo::checker {

/// JUnit XML: an answer that is not sure is an <error>, and else one not correct a <failure>.
std::string as_junit(const Report& report);

/// Gradescope's results.json. An answer that is not sure is not counted, and the results say so,
/// with what to rewrite.
std::string as_gradescope(const Report& report);

/// The results of a submission that could not be graded at all, which tell its authors why.
std::string gradescope_refusal(const std::string& why);

/// The email address of the one author in Gradescope's submission_metadata.json. Throws InputError.
std::string gradescope_author(const std::filesystem::path& metadata);

}  // namespace ordo::checker
