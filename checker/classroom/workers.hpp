#pragma once

#include <functional>
#include <optional>

#include "ordo/core/index.hpp"

namespace ordo::checker {

/// How a job for a whole class is shared out and watched.
struct Workers {
  std::optional<std::size_t> threads = {};  ///< by default one for each core
  /// Called after each student, by one thread at a time.
  std::function<void(std::size_t done, std::size_t total)> progress = [](std::size_t, std::size_t) {
  };

  /// Calls the job with 0, ..., count − 1, in any order and at once. What it throws ends the work,
  /// and is thrown here. Requires that `threads` is not 0.
  void for_each(std::size_t count, const std::function<void(Index)>& job) const;
};

}  // namespace ordo::checker
