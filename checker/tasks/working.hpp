#pragma once

#include "checker/notation/phrase.hpp"
#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

/// Whether "label = value" is about something other than what was asked.
using IsWorking = std::function<bool(const Phrase&, Span label, Span value)>;

/// The task, blind to steps on the way to the answer, such as "X′ = {1, 2}" before "X″ = {a}": they
/// neither add to it nor cost anything. Where nothing else is written, they are the answer.
/// Linear in the answer, in calls of `is_working`.
Task passing_over_working(Task task, IsWorking is_working);

}  // namespace ordo::checker
