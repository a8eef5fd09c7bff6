#pragma once

#include "ordo/fca/context.hpp"

// Sections 5.5 and 6.1. None of these changes the concept lattice, up to isomorphism.

namespace ordo {

/// Without repeated rows and columns; the first of each stays. O(|G| |M| log (|G| |M|)).
Context clarified(const Context& context);

/// Definition 5.5: m′ is the intersection of the strictly larger columns. O(|M|² |G|).
AttributeSet reducible_attributes(const Context& context);
/// The same for rows. O(|G|² |M|).
ObjectSet reducible_objects(const Context& context);

/// Clarified, and without what is reducible. O(|G| |M| (|G| + |M|)).
Context reduced(const Context& context);

/// g ↓ m: g lacks m, and each object with a strictly larger intent has it. O(|G|² |M|).
Context down_arrows(const Context& context);
/// g ↑ m: g lacks m, and has each attribute with a strictly larger extent. O(|M|² |G|).
Context up_arrows(const Context& context);

/// With the rows, and the columns, in the order of their numbers of crosses, fewest first. That
/// spares Close-by-One many failed tests (Section 6.3.1). O(|G| |M| + n log n).
Context sorted_by_size(const Context& context);

}  // namespace ordo
