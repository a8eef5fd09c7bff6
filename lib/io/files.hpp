#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "ordo/io/document.hpp"
#include "ordo/io/limits.hpp"

namespace ordo {

/// The bytes of a file; "-" is standard input. Throws InputError, also if there are more than
/// `limit`. Linear in the result.
std::string read_bytes(const std::filesystem::path& path, std::size_t limit = max_file_bytes);

/// Reads and decodes a file that programs write, such as a layout, and for whose encoding there is
/// no option. Throws InputError, Linear in the file.
Document read_saved_document(const std::filesystem::path& path);

/// What a message calls the file: its path, or "standard input". Linear in the path.
std::string name_in_messages(const std::filesystem::path& path);

/// Writes a file whole or not at all: if anything fails, an older file of that name is as it was.
/// Throws InputError. Linear in the bytes.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// The extension in lower case, without its dot. Linear in the path.
std::string extension_of(const std::filesystem::path& path);

}  // namespace ordo
