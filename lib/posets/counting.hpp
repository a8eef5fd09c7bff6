#pragma once

#include <limits>

#include "ordo/core/natural.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

/// The number of linear extensions, without listing them; nothing if that takes more than `budget`
/// looks at a row of the matrix. The problem is #P-complete, and this takes O(n²) for each filter
/// that it meets, which may be exponentially many in the width.
std::optional<Natural> count_linear_extensions(
    const Poset& p, std::size_t budget = std::numeric_limits<std::size_t>::max());

}  // namespace ordo
