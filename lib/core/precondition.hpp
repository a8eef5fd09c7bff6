#pragma once

#include <stdexcept>

namespace ordo {

/// States a precondition: throws std::invalid_argument, with `rule` as its message, if it is
/// broken. A "Requires" in this library's comments is checked this way. O(1).
inline void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(rule);
}

}  // namespace ordo
