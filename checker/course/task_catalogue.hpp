#pragma once

#include "checker/course/question.hpp"
#include "checker/notation/implication_file.hpp"
#include "ordo/fca/many_valued.hpp"

namespace ordo::checker {

/// The task that an [[exercise]] table describes with `task`, `input` and that task's own keys.
/// Its guide shows the input. Throws InputError. The time is that of reading and solving.
Task make_task(const TomlSection& exercise);

/// An input that was generated, and not read. For a derivation, the last implication is the goal.
using Instance = std::variant<Structure, ManyValuedContext, ImplicationFile,
                              std::pair<ManyValuedContext, Context>>;

/// The same with the input kept apart from the guide, and with no statement yet. An instance
/// takes the place of `input`, and must be of the kind that the task reads; if the task has no
/// answer on it, UnsuitableInput is thrown.
Question make_question(const TomlSection& exercise, const std::optional<Instance>& instance = {});

}  // namespace ordo::checker
