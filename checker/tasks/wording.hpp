#pragma once

#include "ordo/core/set.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {

/// The members for a sentence: "b", "b and c", "a, b and c". O(n).
template <class Kind>
std::string spelt_out(const Set<Kind>& set) {
  std::vector<std::string> names = names_of(set);
  for (std::string& name : names) name = written(name);
  return in_words(std::move(names));
}

/// One member for a sentence. Requires a member. Linear in the name.
inline std::string spelt_out(const Names& names, Index member) {
  return written(names.name(member));
}

}  // namespace ordo::checker
