#pragma once

#include "checker/notation/toml_section.hpp"
#include "ordo/io/read_options.hpp"

// Each option that settles how a file is read is also a key of an [[exercise]], for its input.

namespace ordo::checker {

/// Throws InputError at a value of the wrong kind. Linear in the keys.
ReadOptions read_options_of(const TomlSection& exercise);

/// A reader's message, with the key to write for each option that it advises. Linear in it.
std::string with_keys_for_options(const std::string& message);

}  // namespace ordo::checker
