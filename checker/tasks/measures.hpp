#pragma once

#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

/// The task of a bound, for which an answer may give several, as in "time: O(n), space: O(1)".
/// If the question speaks of one measure and the answer labels that one, the others are reported
/// as not graded. Adds time linear in the answer.
Task grading_the_measure_in(const std::string& question, Task task);

}  // namespace ordo::checker
