#pragma once

#include <string>
#include <variant>

#include "ordo/fca/context.hpp"
#include "ordo/graphs/graph.hpp"
#include "ordo/posets/poset.hpp"

// Each conversion is O(n³). `source` is what a message calls the structure.

namespace ordo {

/// What a file may hold.
using Structure = std::variant<Context, Poset, Relation, Graph>;

/// Any structure is a relation. Where its two sets share a name, it is a relation on their union.
Relation to_relation(const Structure& structure);
/// A poset becomes (P, P, ≤), and a graph its adjacency.
Context to_context(const Structure& structure);
/// The order that the pairs generate. Throws InputError, with the cycle, if there is none.
Poset to_poset(const Structure& structure, const std::string& source);
/// The pairs without their direction.
Graph to_graph(const Structure& structure);

/// The standard structure of this name, such as "pentagon" or "boolean:3", if there is one.
/// Throws InputError if the name is known and its size is out of range.
std::optional<Structure> standard_structure(const std::string& name);

}  // namespace ordo
