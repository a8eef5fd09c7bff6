#pragma once

#include "checker/reading/pieces.hpp"

namespace ordo::checker {

/// Tells prose from mathematics in some lines that belong together, and adds their pieces. `lines`
/// has the number of each. `place` counts the lines of the answer so far, which tells "2." in a
/// list from a 2 that ends a sentence. A few times the grammar's own time for each word.
void scan(const std::string& text, const std::vector<std::size_t>& lines, std::size_t place,
          const Grammar& grammar, std::vector<Piece>& pieces);

}  // namespace ordo::checker
