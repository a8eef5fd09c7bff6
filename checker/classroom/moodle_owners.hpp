#pragma once

#include "checker/classroom/roster.hpp"

namespace ordo::checker {

struct Owners {
  std::vector<Index> students = {};
  std::string group = {};  ///< empty where one student has handed in alone
};

/// Whose files Moodle has put under this name and number. Groups and participants are numbered
/// apart, so a number counts only if the name agrees with it. `has_namesake` tells that the
/// download has this name with another number too. Nobody, where that leaves a doubt. Requires a
/// roster that knows the participants. Linear in them.
Owners moodle_owners(const std::string& name, const std::string& number, bool has_namesake,
                     const Roster& roster);

}  // namespace ordo::checker
