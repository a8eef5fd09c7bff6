#pragma once

#include <stdexcept>
#include <string>

namespace ordo {

/// Something is wrong with what a user supplied. The message reads "file:line: cause".
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(const std::string& file, const std::string& cause)
      : std::runtime_error(file + ": " + cause) {}
  InputError(const std::string& file, std::size_t line, const std::string& cause)
      : InputError(file + ':' + std::to_string(line), cause) {}
};

}  // namespace ordo
