#pragma once

#include <string>
#include <vector>

#include "ordo/core/names.hpp"

namespace ordo::checker {

/// A line of a block proof. `after` holds positions of earlier lines in the same list.
struct Block {
  std::string text;
  std::vector<Index> after = {};
  std::string fault = {};  ///< why it does not belong; empty if it does
};

}  // namespace ordo::checker
