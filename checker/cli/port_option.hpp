#pragma once

#include "checker/cli/command.hpp"
#include "checker/web/server.hpp"

namespace ordo::cli {

/// --port, of the commands that serve a page. Each function is O(1).
class PortOption {
 public:
  explicit PortOption(std::size_t usual) : usual_(usual) {}

  void declare(Arguments& arguments);

  /// Throws InputError if there is no such port.
  int wanted() const;

  /// Tells of a busy port, gives the message, and prints the address. Throws as wanted() does.
  checker::Ready announcement(std::string message) const;

 private:
  std::size_t usual_;
  std::optional<std::size_t> given_;
};

}  // namespace ordo::cli
