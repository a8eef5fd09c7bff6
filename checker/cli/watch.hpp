#pragma once

#include <string>

namespace ordo::cli {

/// Makes or reopens a study folder, and until Ctrl-C checks each answer that is saved in it.
/// Throws InputError.
[[noreturn]] void watch_folder(const std::string& folder);

}  // namespace ordo::cli
