#include <algorithm>
#include <array>
#include <map>

#include "ordo/core/names.hpp"
#include "ordo/io/table.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

bool looks_like_formula(std::string_view cell) {
  const std::size_t start = cell.find_first_not_of('\'');
  return start != std::string_view::npos &&
         std::string_view("=+-@").find(cell[start]) != std::string_view::npos;
}

std::string without_formula_guard(std::string cell) {
  return cell.starts_with('\'') && looks_like_formula(cell) ? cell.substr(1) : std::move(cell);
}

struct DelimitedText {
  std::vector<Table::Row> rows;
  std::optional<std::size_t> unclosed_quote;  // the line on which it opens
};

DelimitedText split_cells(std::string_view text, char delimiter, std::size_t line) {
  DelimitedText result;
  Table::Row row{line, {}};
  std::string cell;
  const auto end_cell = [&] {
    row.cells.push_back(without_formula_guard(tidied(std::exchange(cell, {}))));
  };
  for (Index i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '\n') ++line;
    if (result.unclosed_quote) {
      if (text.substr(i, 2) == "\"\"") {
        cell += text[i++];
      } else if (c == '"') {
        result.unclosed_quote.reset();
      } else {
        cell += c;
      }
    } else if (c == '"' && cell.find_first_not_of(' ') == std::string::npos) {
      result.unclosed_quote = line;
    } else if (c == delimiter) {
      end_cell();
    } else if (c == '\n') {
      end_cell();
      result.rows.push_back(std::exchange(row, {line, {}}));
    } else {
      cell += c;
    }
  }
  end_cell();
  result.rows.push_back(row);
  return result;
}

// How many rows share one length above 1, and that length: the true delimiter makes both large.
std::pair<std::size_t, std::size_t> evenness(std::string_view text, char delimiter) {
  constexpr std::size_t sample_bytes = 1U << 18U;
  std::map<std::size_t, std::size_t> rows_of_length;
  for (const Table::Row& row : split_cells(text.substr(0, sample_bytes), delimiter, 1).rows) {
    if (row.cells.size() > 1) ++rows_of_length[row.cells.size()];
  }
  std::pair<std::size_t, std::size_t> best;
  for (const auto& [length, rows] : rows_of_length) best = std::max(best, {rows, length});
  return best;
}

}  // namespace

Table parse_delimited(const Document& document, const ReadOptions& options) {
  std::string_view text = document.text;
  std::optional<char> delimiter = options.delimiter;
  std::size_t first_line = 1;
  if (text.starts_with("sep=") && text.size() > 5 && text[5] == '\n') {  // Excel's hint
    delimiter = delimiter.value_or(text[4]);
    text.remove_prefix(6);
    first_line = 2;
  }
  if (!delimiter) {
    delimiter =
        std::ranges::max(std::array{'\t', ';', ','}, {}, [&](char c) { return evenness(text, c); });
  }
  DelimitedText cells = split_cells(text, *delimiter, first_line);
  if (cells.unclosed_quote) {
    throw InputError(document.name, *cells.unclosed_quote, "a quotation mark is never closed");
  }
  return {document.name, std::move(cells.rows)};
}

std::string format_delimited(const std::vector<std::vector<std::string>>& rows, char delimiter) {
  std::string text;
  for (std::vector<std::string> cells : rows) {
    for (std::string& cell : cells) {
      if (looks_like_formula(cell)) cell.insert(0, "'");
      if (cell.find_first_of(",;\t\"\n") != std::string::npos) cell = in_quotes(cell);
    }
    text += joined(cells, std::string(1, delimiter)) + '\n';
  }
  return text;
}

}  // namespace ordo
