#pragma once

#include "checker/classroom/gradebook.hpp"
#include "checker/classroom/workers.hpp"

namespace ordo::checker {

/// Where a class's work is, and where its grades go. An empty path is one that is not given.
struct ClassFiles {
  std::filesystem::path submissions;  ///< a folder or a zip archive
  std::filesystem::path output;
  std::filesystem::path roster = {};  ///< by default the worksheet, if there is one
  std::string id_column = {};
  std::filesystem::path worksheet = {};
  std::filesystem::path overrides = {};  ///< by default overrides.toml in `output`
  std::string encoding = {};             ///< of the submissions whose own is not recognised
  ReadOptions roster_reading = {};       ///< for the roster; its encoding for the worksheet too
};

struct GradedClass {
  Gradebook gradebook;
  std::vector<std::string> notices;  ///< of decisions that fit nobody, and of rows left out
};

/// Grades everyone, and writes their records and all that a GradebookFolder holds. Each file is
/// written whole or not at all, and depends on nothing but the input. Throws InputError, before
/// anything is written, at a fault in the instructor's own files; never at one in a student's.
/// Linear in the students.
GradedClass grade_class(const Assignment& assignment, const ClassFiles& files,
                        const Workers& workers);

}  // namespace ordo::checker
