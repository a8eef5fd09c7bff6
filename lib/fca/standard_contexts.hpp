#pragma once

#include "ordo/fca/context.hpp"

namespace ordo {

/// Example 5.1: four plane figures 1 to 4, with the attributes a to d. O(1).
Context shapes_context();

/// The table of the exercises of chapter 6: the numbers 1 to `last`, each composite, even, odd,
/// prime or square. O(last²).
Context numbers_context(std::size_t last = 10);

/// (S, S, ≠) on n members. Every subset is closed, so it has 2ⁿ concepts. O(n²).
Context contranominal_context(std::size_t n);

}  // namespace ordo
