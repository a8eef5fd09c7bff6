#pragma once

#include <filesystem>

#include "checker/notation/toml_section.hpp"

namespace ordo::checker {

/// The folder of the built-in exercises and theories, share/ordo/exercises beside or above the
/// program. Throws InputError if it is not there. O(1).
std::filesystem::path exercise_folder();

/// The [[exercise]] table of each part of the book's exercises, in order; copy one before use. They
/// are read once. Throws InputError.
const std::vector<TomlSection>& book_exercise_tables();

}  // namespace ordo::checker
