#pragma once

#include "checker/course/toml_section.hpp"
#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

/// The task that an [[exercise]] table describes with `task`, `input` and that task's own keys.
/// Throws InputError. The time is that of reading the input and solving the task.
Task make_task(const TomlSection& exercise);

}  // namespace ordo::checker
