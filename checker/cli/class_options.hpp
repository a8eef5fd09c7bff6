#pragma once

#include "checker/classroom/workers.hpp"
#include "checker/cli/command.hpp"

namespace ordo::cli {

/// The options of the commands that work on a whole class.
struct ClassOptions {
  std::string roster;
  std::string id_column;
  ReadOptions roster_reading;
  std::optional<std::size_t> threads;

  void declare(Arguments& arguments);

  /// Workers that show their progress on standard error, as in "graded 30 of 120". Throws
  /// InputError if no thread is allowed. O(1).
  checker::Workers workers(const std::string& verb) const;
};

}  // namespace ordo::cli
