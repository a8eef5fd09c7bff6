#pragma once

#include "checker/tasks/judgement.hpp"
#include "ordo/lattices/algebra.hpp"
#include "ordo/posets/poset.hpp"

// Structures whose elements the student names freely. No list of names tells an element from a
// stray word, so each word must have its place in the grammar, or the answer is not read.

namespace ordo::checker {

/// Why an answer cannot be read, and on which line; 0 if no one line is to blame.
struct Unreadable : std::runtime_error {
  Unreadable(const std::string& why, std::size_t at) : std::runtime_error(why), line(at) {}
  std::size_t line;
};

/// Each throws Unreadable, and is linear in the answer, which may name 30 elements.
Relation read_example_relation(const Answer& answer);
/// The edges, each in the direction in which it is written.
Relation read_example_edges(const Answer& answer);
Poset read_example_poset(const Answer& answer);
Algebra read_example_algebra(const Answer& answer);

/// A number, or a letter with any digits after it: what cannot be a word of prose. Linear in it.
bool is_short_name(const std::string& word);

}  // namespace ordo::checker
