#include "checker/common/passages.hpp"

#include "ordo/core/names.hpp"
#include "ordo/io/table.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {

std::vector<std::vector<std::string>> Passage::cells() const {
  std::vector<std::vector<std::string>> rows;
  for (Table::Row& row : parse_piped({"", joined(lines, "\n")}).rows) {
    row.cells.pop_back();  // what follows the right border
    for (const Index i : indices(1, rows.empty() ? 0 : row.cells.size())) {
      if (row.cells[i] == "X") row.cells[i] = "×";
    }
    rows.push_back(std::move(row.cells));
  }
  return rows;
}

std::vector<Passage> passages_of(const std::string& text) {
  std::vector<Passage> passages;
  bool is_open = false;
  bool is_fenced = false;
  for (const std::string& line : split(text, '\n')) {
    if (line.starts_with("```")) is_fenced = !is_fenced;
    if (line.starts_with("```") || (!is_fenced && tidied(line).empty())) {
      is_open = false;
      continue;
    }
    Passage::Kind kind = Passage::prose;
    if (line.starts_with("| ") && line.ends_with(" |")) kind = Passage::table;
    if (is_fenced || line.starts_with(' ')) kind = Passage::aligned;
    if (!is_open || passages.back().kind != kind) passages.push_back({kind, {}});
    passages.back().lines.push_back(line);
    is_open = true;
  }
  return passages;
}

}  // namespace ordo::checker
