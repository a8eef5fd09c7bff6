#pragma once

#include "checker/cli/command.hpp"

// Each command has a file of its name. It parses, calls the library, and shows a value.

namespace ordo::cli {

Command info_command();
Command concepts_command();
Command lattice_command();
Command basis_command();
Command draw_command();
Command check_command();
Command demo_command();

}  // namespace ordo::cli
