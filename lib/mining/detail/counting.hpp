#pragma once

#include <functional>

#include "ordo/mining/detail/search.hpp"

namespace ordo::tuned::detail {

/// How many concepts a search has still to find, counted on all the threads of its options. From
/// time to time, any of them may tell `progress` how many more it has found.
std::size_t count_the_rest(Search search, const Goal& goal,
                           const std::function<void(std::size_t)>& progress);

}  // namespace ordo::tuned::detail
