#pragma once

#include <string>

#include "ordo/posets/poset.hpp"

namespace ordo::cli {

/// The groups of elements that `--highlight` asks for, such as "ideal:c,d" or "pentagon".
/// Throws InputError. The time is that of finding them.
std::vector<ElementSet> highlighted(const Poset& poset, const std::string& request);

}  // namespace ordo::cli
