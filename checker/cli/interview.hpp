#pragma once

#include <functional>
#include <iosfwd>

#include "ordo/fca/exploration.hpp"

namespace ordo::cli {

/// Puts the questions to a person in plain words, until the exploration is complete, they quit, or
/// their input ends. `save` is called after each change, before anything more is asked.
void interview(Exploration& exploration, std::istream& in, std::ostream& out,
               const std::function<void()>& save);

}  // namespace ordo::cli
