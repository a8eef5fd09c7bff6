#pragma once

#include "checker/classroom/roster.hpp"
#include "checker/course/assignment.hpp"

namespace ordo::checker {

/// The zip archive that Gradescope takes as an autograder: its two scripts, the assignment with
/// its inputs, and this very program with its libraries, so that nothing is built there and the
/// variants are those of the handouts. Throws InputError if an input has an absolute path, or a
/// student of a personal assignment has no email address. Linear in the archive.
std::string autograder_zip(const std::filesystem::path& assignment_file,
                           const Assignment& assignment, const std::vector<Student>& students,
                           bool is_sandboxed);

}  // namespace ordo::checker
