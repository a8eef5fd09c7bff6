#pragma once

#include <string>
#include <vector>

#include "ordo/io/document.hpp"
#include "ordo/io/read_options.hpp"

namespace ordo {

/// Rows of text cells, from any kind of table file, before anyone asks what they mean.
struct Table {
  struct Row {
    std::size_t line;
    std::vector<std::string> cells;
  };
  std::string file;
  std::vector<Row> rows;
  /// A row that squared_up took for a title, and that may be data if no header comes under it.
  std::optional<Row> doubtful_title = {};
};

/// Reads CSV as RFC 4180 has it, with commas, semicolons or tabs, whichever gives even rows.
/// Throws InputError. Linear in the text.
Table parse_delimited(const Document& document, const ReadOptions& options = {});

/// The same with each cell left as it is, for a table that must be written back.
Table parse_delimited_verbatim(const Document& document, const ReadOptions& options = {});

/// Reads the first table drawn with "|", Markdown's included. Throws InputError. Linear.
Table parse_piped(const Document& document);

/// Reads the sheet of an Excel workbook that the options name, or else the only one that is not
/// hidden, empty or a cover with a few lines of prose. A formula counts as its saved result, and a
/// row's number as its line. Throws InputError. Linear in the unpacked file.
Table parse_xlsx(const std::string& file, std::string_view bytes, const ReadOptions& options = {});

/// How many cells the row has up to its last that is not empty. Linear in the cells.
std::size_t length_in_use(const Table::Row& row);

/// Throws InputError at the first row that has more cells in use than the first row has cells, or,
/// without `options.pad_rows`, fewer cells than that has in use. If that is the second row, the
/// first may be at fault, and `doubt` ends the message. Requires a row. Linear in the cells.
void check_row_lengths(const Table& table, const ReadOptions& options,
                       const std::string& doubt = "");

/// For the end of a message: how to pass over the first row. Requires a row. O(1).
std::string advice_on_title(const Table& table);

/// The table without what surrounds its data: empty rows and columns, and a title above it.
/// All its rows then have one length, or InputError is thrown. Linear in the cells.
Table squared_up(Table table, const ReadOptions& options = {});

/// The rows as CSV. A cell that a spreadsheet would run as a formula gets a leading apostrophe,
/// which parse_delimited takes off again. Linear in the cells.
std::string format_delimited(const std::vector<std::vector<std::string>>& rows, char delimiter);

/// The rows with their columns lined up by spaces, for a terminal. Linear in the result.
std::string format_aligned(const std::vector<std::vector<std::string>>& rows);

/// The rows with their columns lined up, as a Markdown table. Requires a header row, and rows of
/// one length. Linear in the result.
std::string format_piped(std::vector<std::vector<std::string>> rows);

}  // namespace ordo
