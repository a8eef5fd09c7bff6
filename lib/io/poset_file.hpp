#pragma once

#include "ordo/io/document.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

/// Relations, graphs and posets are kept as matrices, so a file may name no more elements.
inline constexpr std::size_t max_elements = 20'000;

/// Throws InputError if so many elements are past the limit. O(1).
void check_element_count(const std::string& file, std::size_t count);

/// Reads a .poset file: on each line an element or a chain such as "a < b < c", and comments
/// after "#". A cycle is refused, and shown. Throws InputError. O(n³).
Poset parse_poset(const Document& document);

/// Each element on a line, so that their order is kept, and then the covers. O(n²).
std::string format_poset(const Poset& poset);

}  // namespace ordo
