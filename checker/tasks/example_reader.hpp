#pragma once

#include "checker/reading/form.hpp"
#include "ordo/lattices/algebra.hpp"

// Structures whose elements the student names freely. Each function is linear in its input.

namespace ordo::checker {

enum class ExampleOf { relation, graph, poset, algebra };

/// Its entries are the statements that give a structure: pairs, covers, its set, lines of a table.
Grammar example_grammar(ExampleOf kind, const std::string& sample);

/// What such statements add up to, on 30 elements at most: the pairs, the edges as they are
/// written, or the covers. Both throw InputError if the statements do not fit together.
Relation example_pairs(ExampleOf kind, const Entries& entries);
Algebra example_algebra(const Entries& entries);

}  // namespace ordo::checker
