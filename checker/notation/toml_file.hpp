#pragma once

#include <filesystem>

#include "checker/notation/toml_section.hpp"

namespace ordo::checker {

/// Reads a TOML file of a user's, such as an assignment. `what` is that kind of file, which must
/// have this `format` or an older one. The file may name its own encoding, with the key "encoding".
/// Throws InputError. Linear in the file.
TomlSection read_toml_file(const std::filesystem::path& path, int format, const std::string& what);

/// Throws InputError if the text is larger or deeper than the TOML library may be given. Linear.
void check_toml_limits(const Document& document);

}  // namespace ordo::checker
