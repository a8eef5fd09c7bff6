#pragma once

#include "ordo/io/document.hpp"

namespace ordo {

/// Throws InputError for DOT that Graphviz must not be given: one past a limit, and one that it
/// would read only in part, such as a file of two graphs. O(n log n).
void survey_dot(const Document& document);

}  // namespace ordo
