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

}  // namespace ordo::checker
