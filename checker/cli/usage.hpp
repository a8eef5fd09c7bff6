#pragma once

#include "checker/cli/command.hpp"

namespace ordo::cli {

/// One argument of a command, as --help describes it.
struct Parameter {
  std::vector<std::string> names;  ///< such as -o and --output, or just FILE
  std::string value;               ///< what stands for its value; empty for a flag
  std::vector<std::string> choices;
  std::string help;
  std::string group;  ///< a heading for options that several commands share, or empty
  bool is_required = false;

  bool is_option() const { return names.front().starts_with('-'); }
};

/// What a command declares. Linear in that.
std::vector<Parameter> parameters_of(const Command& command);

}  // namespace ordo::cli
