#pragma once

#include "ordo/fca/exploration.hpp"
#include "ordo/io/document.hpp"

namespace ordo {

/// JSON with the starting context and each reply in turn. Linear in those.
std::string format_exploration(const Exploration& exploration);

/// Gives the replies again, so it takes as long as the questions did. Throws InputError.
Exploration parse_exploration(const Document& document);

/// Whether the text is a saved exploration, and not a context. Throws InputError if it
/// looks like one and is broken. O(n log n).
bool is_saved_exploration(const Document& document);

}  // namespace ordo
