#pragma once

#include <stdexcept>

namespace ordo {

/// States a precondition: throws std::invalid_argument, with `rule` as its message, if it is
/// broken. A "Requires" in this library's comments is checked this way. O(1).
inline void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(rule);
}

/// An entry of a list. Requires that it has one at this position. O(1).
template <class List>
auto& entry_at(List& list, std::size_t position) {
  require(position < list.size(), "the index must be that of a member");
  return list[position];
}

}  // namespace ordo
