#pragma once

#include "checker/describe/facts.hpp"
#include "ordo/fca/context.hpp"
#include "ordo/posets/poset.hpp"

// What there is to say of each kind of structure. The polynomial facts are always there. Each of
// the others gets a budget of steps, not of time, so it is present or absent on every machine
// alike.

namespace ordo::checker {

Facts describe(const Context& context);
Facts describe(const Poset& poset);

}  // namespace ordo::checker
