#pragma once

#include <filesystem>
#include <variant>

#include "ordo/fca/context.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/read_options.hpp"
#include "ordo/posets/poset.hpp"

// Reading files of any supported format. Each function throws InputError, with the file, the line
// and the cause, and takes the time of the format's own reader.

namespace ordo {

/// What a file may hold.
using Structure = std::variant<Context, Poset>;

Structure read_structure(const std::filesystem::path& path, const ReadOptions& options = {});

Context read_context(const std::filesystem::path& path, const ReadOptions& options = {});
Poset read_poset(const std::filesystem::path& path, const ReadOptions& options = {});

}  // namespace ordo
