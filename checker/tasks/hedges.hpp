#pragma once

#include "checker/tasks/entries.hpp"

// Where one answer is wanted, a second must not slip by as an unreadable line or as more members.

namespace ordo::checker {

/// The refusal of a second answer on this line. O(1).
Judgement hedge(std::size_t line);

/// The first unread line that offers another answer, as "or {a, c}" does. O(n log n).
std::optional<std::size_t> line_of_alternative(const Answer& answer, const Entries& read);

/// The first line that gives a label a second set without all of the first, as "X″ = {b}" does
/// after "X″ = {a}". A set that grows is working. O(n log n).
std::optional<std::size_t> line_of_second_value(const Answer& answer, const Entries& read);

}  // namespace ordo::checker
