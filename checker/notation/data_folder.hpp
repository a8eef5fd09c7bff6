#pragma once

#include <filesystem>

namespace ordo::checker {

/// The folder of the built-in exercises and theories, share/ordo/exercises beside or above the
/// program. Throws InputError if it is not there. O(1).
std::filesystem::path exercise_folder();

}  // namespace ordo::checker
