#pragma once

#include <cstddef>
#include <string>

// How large an input may be; docs/formats.md has the table. Each limit is checked before the
// memory that it guards is taken.

namespace ordo {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;

/// No file, and no unpacked archive, may be larger than this.
inline constexpr std::size_t max_file_bytes = 256 * mebibyte;
/// For what people type or keep by hand, such as answers and rosters.
inline constexpr std::size_t max_typed_bytes = 16 * mebibyte;
inline constexpr std::size_t max_lines = 5'000'000;
/// JSON and XML are exempt, since programs write them on one line.
inline constexpr std::size_t max_line_bytes = mebibyte;
/// Of brackets or elements, in JSON, XML, TOML and DOT.
inline constexpr std::size_t max_nesting = 64;
/// A table is kept as a text for each cell, until it is known what they mean.
inline constexpr std::size_t max_table_cells = 20'000'000;

/// Each throws InputError if its argument is past the limit; `place` is a file, or "file:line",
/// and `things` is a plural. O(1).
void check_bytes(const std::string& place, std::size_t bytes, std::size_t limit);
void check_count(const std::string& place, std::size_t count, std::size_t limit,
                 const char* things);
void check_nesting(const std::string& place, std::size_t depth);

}  // namespace ordo
