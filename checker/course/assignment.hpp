#pragma once

#include <filesystem>

#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

struct Exercise {
  std::string id;
  double points;
  Task task;
};

struct Assignment {
  std::string title;
  std::vector<Exercise> exercises;
};

/// Reads an assignment and its inputs, and solves its tasks. Throws InputError at the first
/// mistake, a misspelt key included.
Assignment read_assignment(const std::filesystem::path& path);

/// The built-in exercises that a file answers, each for one point. Throws InputError if there are
/// none.
Assignment answered_exercises(const Document& submission);

}  // namespace ordo::checker
