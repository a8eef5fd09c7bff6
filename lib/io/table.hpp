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
};

/// Reads CSV as RFC 4180 has it, with commas, semicolons or tabs, whichever gives even rows.
/// Throws InputError. Linear in the text.
Table parse_delimited(const Document& document, const ReadOptions& options = {});

/// Reads the first table drawn with "|", Markdown's included. Throws InputError. Linear.
Table parse_piped(const Document& document);

/// Reads the first sheet of an Excel workbook that has anything on it. A formula counts as its
/// saved result, and a row's number as its line. Throws InputError. Linear in the unpacked file.
Table parse_xlsx(const std::string& file, std::string_view bytes);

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
