#include <algorithm>

#include "ordo/core/names.hpp"
#include "ordo/io/detail/archive.hpp"
#include "ordo/io/detail/xml.hpp"
#include "ordo/io/limits.hpp"
#include "ordo/io/table.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

// Writers differ in whether they give elements a prefix, as in x:row.
std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

std::vector<pugi::xml_node> children_named(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node child : parent.children()) {
    if (local_name(child.name()) == name) found.push_back(child);
  }
  return found;
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return local_name(child.name()) == name; });
}

// A text is plain, or runs in different fonts.
std::string rich_text(pugi::xml_node node) {
  std::string text = child_named(node, "t").child_value();
  for (const pugi::xml_node run : children_named(node, "r"))
    text += child_named(run, "t").child_value();
  return text;
}

// Excel writes a carriage return in this way.
std::string cell_text(std::string text) {
  constexpr std::string_view escaped = "_x000D_";
  for (auto at = text.find(escaped); at != std::string::npos; at = text.find(escaped, at))
    text.replace(at, escaped.size(), escaped.size(), ' ');
  return tidied(text);
}

// A sheet stores only the cells that are in use.
struct SparseRow {
  std::size_t line;
  std::vector<std::pair<Index, std::string>> cells;
};

struct Sheet {
  std::string name;
  std::string path;
  bool is_hidden;
};

bool is_cover_sheet(const Table& table) {
  const auto is_one_cell = [](const Table::Row& row) {
    return std::ssize(row.cells) - std::ranges::count(row.cells, "") == 1;
  };
  const auto has_words = [](const Table::Row& row) {
    return joined(row.cells, "").find(' ') != std::string::npos;
  };
  return std::ranges::all_of(table.rows, is_one_cell) && std::ranges::any_of(table.rows, has_words);
}

class Workbook {
 public:
  Workbook(std::string file, std::string_view bytes)
      : file_(std::move(file)), parts_(unzipped(file_, bytes)) {
    if (!parts_.contains("xl/sharedStrings.xml")) return;
    const pugi::xml_document strings = part("xl/sharedStrings.xml");
    for (const pugi::xml_node text : children_named(strings.document_element(), "si"))
      texts_.push_back(cell_text(rich_text(text)));
  }

  std::vector<Sheet> sheets() const {
    const pugi::xml_document book = part("xl/workbook.xml");
    const pugi::xml_document links = part("xl/_rels/workbook.xml.rels");
    std::vector<Sheet> all;
    for (const pugi::xml_node sheet :
         children_named(child_named(book.document_element(), "sheets"), "sheet")) {
      constexpr std::size_t most_sheets = 1000;
      check_count(file_, all.size() + 1, most_sheets, "sheets");
      const auto id =
          sheet.find_attribute([](pugi::xml_attribute a) { return local_name(a.name()) == "id"; });
      const std::string target = links.document_element()
                                     .find_child_by_attribute("Id", id.value())
                                     .attribute("Target")
                                     .value();
      const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
      if (std::ranges::count(all, path, &Sheet::path) > 0)
        throw InputError(file_, "is no Excel workbook: two sheets are one part");
      all.push_back({tidied(sheet.attribute("name").value()), path,
                     std::string_view(sheet.attribute("state").as_string("visible")) != "visible"});
    }
    return all;
  }

  Table table(const std::string& sheet) const {
    const pugi::xml_document xml = part(sheet);
    std::vector<SparseRow> rows;
    std::size_t line = 0;
    std::size_t width = 0;
    std::size_t bytes = 0;
    for (const pugi::xml_node row :
         children_named(child_named(xml.document_element(), "sheetData"), "row")) {
      line = row.attribute("r").as_ullong(line + 1);
      SparseRow read = cells_of(row, line, bytes);
      for (const auto& [column, text] : read.cells) width = std::max(width, column + 1);
      if (!read.cells.empty()) rows.push_back(std::move(read));
      check_count(file_, width * rows.size(), max_table_cells, "cells");
    }
    Table table{file_, {}};
    for (SparseRow& row : rows) {
      table.rows.push_back({row.line, std::vector<std::string>(width)});
      for (auto& [column, text] : row.cells) table.rows.back().cells[column] = std::move(text);
    }
    return table;
  }

 private:
  pugi::xml_document part(const std::string& path) const {
    pugi::xml_document xml;
    const auto found = parts_.find(path);
    if (found == parts_.end() ||
        !detail::load_xml(xml, file_, found->second, pugi::encoding_auto)) {
      throw InputError(file_,
                       "is no Excel workbook: its part " + excerpt(path) + " is missing or broken");
    }
    return xml;
  }

  std::string text_of(pugi::xml_node cell, std::size_t line) const {
    const std::string_view type = cell.attribute("t").value();
    std::string value = child_named(cell, "v").child_value();
    if (type == "inlineStr") return cell_text(rich_text(child_named(cell, "is")));
    if (type == "b") return value == "1" ? "true" : "false";
    if (child_named(cell, "v").empty() && !child_named(cell, "f").empty()) {
      throw InputError(file_, line,
                       "a formula has no saved result; open the file in a spreadsheet and save it");
    }
    if (type != "s") return cell_text(value);
    const std::optional<std::size_t> shared = whole_number(value);
    if (!shared || *shared >= texts_.size())
      throw InputError(file_, line, "a cell points to a text that is not there");
    return texts_[*shared];
  }

  // Many cells may point to one long text, so `bytes` counts what they come to.
  SparseRow cells_of(pugi::xml_node row, std::size_t line, std::size_t& bytes) const {
    SparseRow read{line, {}};
    std::size_t column = 0;  // from 1
    for (const pugi::xml_node cell : children_named(row, "c")) {
      std::size_t named = 0;
      for (const char c :
           std::string_view(cell.attribute("r").value()).substr(0, 3)) {  // as in "AB12"
        if ('A' <= c && c <= 'Z') named = 26 * named + static_cast<std::size_t>(c - 'A' + 1);
      }
      column = named > 0 ? named : column + 1;
      std::string text = text_of(cell, line);
      check_bytes(file_ + ": the text of its cells", bytes += text.size(), max_file_bytes);
      if (!text.empty()) read.cells.emplace_back(column - 1, std::move(text));
    }
    return read;
  }

  std::string file_;
  std::map<std::string, std::string> parts_;
  std::vector<std::string> texts_;
};

}  // namespace

Table parse_xlsx(const std::string& file, std::string_view bytes, const ReadOptions& options) {
  const Workbook workbook(file, bytes);
  Table found{file, {}};
  std::string found_name;
  std::vector<std::string> names;
  for (const Sheet& sheet : workbook.sheets()) {
    names.push_back(excerpt(sheet.name));
    if (!options.sheet.empty() && sheet.name == tidied(options.sheet))
      return workbook.table(sheet.path);
    if (!options.sheet.empty() || sheet.is_hidden) continue;
    Table table = workbook.table(sheet.path);
    if (table.rows.empty() || (!found.rows.empty() && is_cover_sheet(table))) continue;
    if (!found.rows.empty() && !is_cover_sheet(found)) {
      throw InputError(file, "has a table on both " + found_name + " and " + names.back() +
                                 "; choose one with --sheet");
    }
    found = std::move(table);
    found_name = names.back();
  }
  if (options.sheet.empty()) return found;
  throw InputError(file, "has no sheet " + excerpt(options.sheet) + ", only " + in_words(names));
}

}  // namespace ordo
