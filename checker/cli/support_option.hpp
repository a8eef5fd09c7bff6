#pragma once

#include "checker/cli/command.hpp"
#include "ordo/fca/context.hpp"

namespace ordo::cli {

/// A share from 0 to 1, written as "0.75" or "75%". Throws InputError, which names the option.
double read_share(const std::string& text, const std::string& option);

/// --min-support: a number of objects, or a share of them such as "10%".
struct SupportOption {
  std::string text;

  void declare(Arguments arguments);
  /// Throws InputError. O(1).
  std::size_t out_of(const Objects& objects, std::size_t by_default = 0) const;
};

}  // namespace ordo::cli
