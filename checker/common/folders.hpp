#pragma once

#include <filesystem>

namespace ordo::checker {

/// Makes a folder and those above it, unless it is there. Throws InputError. O(1).
void make_folder(const std::filesystem::path& folder);

}  // namespace ordo::checker
