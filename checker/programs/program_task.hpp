#pragma once

#include <filesystem>

#include "checker/programs/source.hpp"

namespace ordo::checker {

/// The task of writing the function of this name. Its judge may be called from many threads, and
/// throws SandboxError where it cannot tell through no fault of the answer. It has no solution of
/// its own. Throws InputError if no function has that name. O(1).
Task program_task(const std::string& function);

/// The "starter" or the "solution" in the folder of an exercise. Throws InputError. Linear in it.
std::string program_text(const std::filesystem::path& folder, const std::string& role,
                         Language language);

}  // namespace ordo::checker
