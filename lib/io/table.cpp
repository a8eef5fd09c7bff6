#include "ordo/io/table.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "ordo/core/index.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

std::size_t filled_cells(const Table::Row& row) {
  return row.cells.size() - static_cast<std::size_t>(std::ranges::count(row.cells, ""));
}

// A title has one cell, over a row with several. A lone name in a later column is a header.
void drop_titles(std::vector<Table::Row>& rows) {
  const auto first_wide =
      std::ranges::find_if(rows, [](auto& row) { return filled_cells(row) > 1; });
  if (first_wide == rows.end()) return;
  const auto indent = [](const Table::Row& row) {
    return std::ranges::find_if(row.cells, [](auto& c) { return !c.empty(); }) - row.cells.begin();
  };
  const auto margin = indent(*std::ranges::min_element(rows, {}, indent));
  const auto is_title = [&](const Table::Row& row) { return indent(row) == margin; };
  rows.erase(rows.begin(), std::find_if_not(rows.begin(), first_wide, is_title));
}

std::size_t length_in_use(const Table::Row& row) {
  std::size_t length = row.cells.size();
  while (length > 0 && row.cells[length - 1].empty()) --length;
  return length;
}

void check_row_lengths(const Table& table, const ReadOptions& options) {
  const Table::Row& header = table.rows.front();
  for (const Table::Row& row : table.rows) {
    const bool too_short = row.cells.size() < length_in_use(header) && !options.pad_rows;
    if (!too_short && length_in_use(row) <= header.cells.size()) continue;
    throw InputError(
        table.file, row.line,
        fmt::format("this row has {}, and the one on line {} has {}; {}",
                    counted(row.cells.size(), "cell"), header.line, header.cells.size(),
                    too_short ? "add the missing ones, or pass --pad-rows"
                              : "put a name that holds the delimiter in quotes"));
  }
}

// R's write.table leaves out the corner cell, so the header is one short of every other row.
void restore_corner(std::vector<Table::Row>& rows) {
  std::vector<std::string>& header = rows.front().cells;
  const auto is_one_longer = [&](const Table::Row& row) {
    return row.cells.size() == header.size() + 1;
  };
  const auto ends_filled = [](const Table::Row& row) { return !row.cells.back().empty(); };
  if (!header.front().empty() && std::all_of(rows.begin() + 1, rows.end(), is_one_longer) &&
      std::any_of(rows.begin() + 1, rows.end(), ends_filled)) {
    header.insert(header.begin(), "");
  }
}

void drop_empty_columns(std::vector<Table::Row>& rows) {
  const std::size_t width = rows.front().cells.size();
  for (Table::Row& row : rows) row.cells.resize(width);
  for (const Index column : indices_downward(width)) {
    const auto is_empty = [&](const Table::Row& row) { return row.cells[column].empty(); };
    // The corner alone is no empty column: a context may have no objects.
    if (!std::ranges::all_of(rows, is_empty) || (column == 0 && rows.size() == 1)) continue;
    for (Table::Row& row : rows)
      row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(column));
  }
}

}  // namespace

Table squared_up(Table table, const ReadOptions& options) {
  std::erase_if(table.rows, [](const Table::Row& row) { return filled_cells(row) == 0; });
  if (table.rows.empty()) throw InputError(table.file, 1, "there is no table in the file");
  if (options.header != false) drop_titles(table.rows);
  restore_corner(table.rows);
  check_row_lengths(table, options);
  drop_empty_columns(table.rows);
  return table;
}

}  // namespace ordo
