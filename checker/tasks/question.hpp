#pragma once

#include "checker/notation/toml_section.hpp"
#include "checker/tasks/instances.hpp"
#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

/// A task together with what a student must be shown in order to do it.
struct Question {
  Task task;
  std::string statement = {};
  std::string shown = {};                ///< the input, as text or as a "|" table
  std::optional<Structure> figure = {};  ///< the input, where a picture gives no answer away
};

/// The question that an [[exercise]] table describes with `task`, `input` and that task's own keys,
/// with no statement yet. An instance takes the place of `input`, and must be of the kind that the
/// task reads; if the task has no answer on it, UnsuitableInput is thrown. Throws InputError. The
/// time is that of reading and solving.
Question make_question(const TomlSection& exercise, const std::optional<Instance>& instance = {});

/// Its task alone, whose guide then shows the input.
Task make_task(const TomlSection& exercise);

/// What the task of an [[exercise]] table asks, in a sentence; empty for a task that only its
/// author can word, such as a count. Requires a table whose task has been made. O(keys).
std::string usual_statement(const TomlSection& exercise);

}  // namespace ordo::checker
