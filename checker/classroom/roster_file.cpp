#include "checker/classroom/roster_file.hpp"

#include <algorithm>

#include "ordo/io/detail/layout_lines.hpp"
#include "ordo/io/encoding.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {

Document read_class_list(const std::filesystem::path& path, const ReadOptions& options) {
  try {
    // One option serves a roster and a worksheet, and Moodle writes the latter in UTF-8.
    const std::string bytes = read_bytes(path, max_typed_bytes);
    const std::string encoding = is_utf8(bytes) ? "" : options.encoding;
    return without_wrapping(decode(name_in_messages(path), bytes, encoding));
  } catch (const EncodingError& error) {
    throw error.with_advice(
        ", or name its encoding, as in --roster-encoding windows-1251 (Russian) or "
        "--roster-encoding windows-1252 (Western)");
  }
}

Table read_roster_table(const std::filesystem::path& path, const ReadOptions& options) {
  const std::string extension = extension_of(path);
  Table table = extension == "xlsx" ? parse_xlsx(path, read_bytes(path, max_typed_bytes), options)
                : extension == "md" ? parse_piped(read_class_list(path, options))
                                    : parse_delimited(read_class_list(path, options), options);
  drop_empty_rows(table);
  return table;
}

void drop_empty_rows(Table& table) {
  std::erase_if(table.rows, [](const Table::Row& row) {
    return std::ranges::all_of(row.cells, [](auto& cell) { return tidied(cell).empty(); });
  });
  check_count(table.file, table.rows.size(), max_students, "rows");
}

}  // namespace ordo::checker
