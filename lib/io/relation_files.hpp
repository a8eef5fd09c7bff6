#pragma once

#include <variant>

#include "ordo/graphs/graph.hpp"
#include "ordo/io/document.hpp"
#include "ordo/io/read_options.hpp"

// Each reader throws InputError, and is O(n²) after reading its text.

namespace ordo {

/// Rows of 0 and 1, with or without spaces, and with or without names above and before them.
/// Without names the elements are 1, 2, 3, ...
Relation parse_matrix(const Document& document, const ReadOptions& options = {});

/// Pairs on one set: "(a, b)", any number to a line, or "a b", "a, b" or "a -> b", one to a line.
/// A name alone is an element, and "#" starts a comment.
Relation parse_pairs(const Document& document);

/// A digraph or a graph in Graphviz's DOT. Vertices are named by their labels if these are all
/// there and distinct, else by their ids.
std::variant<Relation, Graph> parse_dot(const Document& document, const ReadOptions& options = {});

}  // namespace ordo
