#pragma once

#include <filesystem>

#include "ordo/io/table.hpp"

namespace ordo::checker {

inline constexpr std::size_t max_students = 100'000;

/// Reads and decodes a roster or a worksheet. A message about its encoding advises
/// --roster-encoding. Throws InputError. Linear in the file.
Document read_class_list(const std::filesystem::path& path, const ReadOptions& options);

/// The rows of a roster that have anything in them, from CSV, TSV, Markdown or .xlsx. Throws
/// InputError. Linear in the file.
Table read_roster_table(const std::filesystem::path& path, const ReadOptions& options);

/// Takes the empty rows out. Throws InputError if over max_students are left. Linear in the cells.
void drop_empty_rows(Table& table);

}  // namespace ordo::checker
