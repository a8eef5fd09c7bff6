#pragma once

#include <string>
#include <vector>

// A file whose name is taken gets an ending. Both functions take a name without its extension.

namespace ordo::checker {

/// Without the " (1)" that a browser adds to a second download. Linear in the name.
std::string without_copy_number(const std::string& stem);

/// The name, and then what is left as each such ending is taken off: that of a browser, and the
/// "-1" or "-UUID" that Canvas adds to a second upload. Quadratic in the name.
std::vector<std::string> earlier_names(const std::string& stem);

}  // namespace ordo::checker
