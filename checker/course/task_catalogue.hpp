#pragma once

#include "checker/notation/toml_section.hpp"
#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

/// The task that an [[exercise]] table describes with `task`, `input` and that task's own keys.
/// Its guide shows the input. Throws InputError. The time is that of reading and solving.
Task make_task(const TomlSection& exercise);

}  // namespace ordo::checker
