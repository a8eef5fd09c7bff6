#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace ordo {

/// No input file may be larger than this.
inline constexpr std::size_t max_file_bytes = std::size_t{256} << 20U;

/// The bytes of a file; "-" is standard input. Throws InputError. Linear in the file.
std::string read_bytes(const std::filesystem::path& path);

/// Writes a file whole or not at all: if anything fails, an older file of that name is as it was.
/// Throws InputError. Linear in the bytes.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// The extension in lower case, without its dot. Linear in the path.
std::string extension_of(const std::filesystem::path& path);

}  // namespace ordo
