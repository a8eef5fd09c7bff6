#pragma once

#include "ordo/fca/many_valued.hpp"

// Section 6.1.

namespace ordo {

/// How one many-valued attribute m becomes plain ones.
struct Scale {
  enum Kind {
    nominal,       ///< m=v for each value v
    ordinal,       ///< m≤v for each
    interordinal,  ///< m≤v and m≥v for each
    dichotomic,    ///< m=v and m≠v, for the first of at most two values
  } kind = nominal;
  /// The values, least first. If there are none here, they are those that occur: by size if they
  /// are all numbers, or else, which only nominal and dichotomic scales allow, as they first occur.
  std::vector<std::string> values = {};
};

/// An empty cell gives no cross, save for m≠v. Requires a scale for each attribute that fits its
/// values; the exception says which does not. O(|G| |N|) for |N| new attributes.
Context scaled(const ManyValuedContext& table, const std::vector<Scale>& scales);

/// The same kind of scale for every attribute.
Context scaled(const ManyValuedContext& table, Scale::Kind kind);

}  // namespace ordo
