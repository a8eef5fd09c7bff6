#include <pugixml.hpp>

#include "ordo/io/archive.hpp"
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

class Workbook {
 public:
  Workbook(std::string file, std::string_view bytes)
      : file_(std::move(file)), parts_(unzipped(file_, bytes)) {
    if (!parts_.contains("xl/sharedStrings.xml")) return;
    const pugi::xml_document strings = part("xl/sharedStrings.xml");
    for (const pugi::xml_node text : children_named(strings.document_element(), "si"))
      texts_.push_back(rich_text(text));
  }

  std::vector<std::string> sheets() const {
    const pugi::xml_document book = part("xl/workbook.xml");
    const pugi::xml_document links = part("xl/_rels/workbook.xml.rels");
    std::vector<std::string> paths;
    for (const pugi::xml_node sheet :
         children_named(child_named(book.document_element(), "sheets"), "sheet")) {
      const auto id =
          sheet.find_attribute([](pugi::xml_attribute a) { return local_name(a.name()) == "id"; });
      const std::string target = links.document_element()
                                     .find_child_by_attribute("Id", id.value())
                                     .attribute("Target")
                                     .value();
      paths.push_back(target.starts_with('/') ? target.substr(1) : "xl/" + target);
    }
    return paths;
  }

  Table table(const std::string& sheet) const {
    constexpr std::size_t most_cells = 20'000'000;
    const pugi::xml_document xml = part(sheet);
    Table table{file_, {}};
    std::size_t line = 0;
    std::size_t width = 0;
    for (const pugi::xml_node row :
         children_named(child_named(xml.document_element(), "sheetData"), "row")) {
      line = row.attribute("r").as_ullong(line + 1);
      std::vector<std::string> cells = cells_of(row, line);
      width = std::max(width, cells.size());
      if (!cells.empty()) table.rows.push_back({line, std::move(cells)});
      if (width * table.rows.size() > most_cells)
        throw InputError(file_, line,
                         "the sheet has over " + std::to_string(most_cells) + " cells");
    }
    for (Table::Row& row : table.rows) row.cells.resize(width);  // empty cells are not stored
    return table;
  }

 private:
  pugi::xml_document part(const std::string& path) const {
    pugi::xml_document xml;
    const auto found = parts_.find(path);
    if (found == parts_.end() ||
        !xml.load_buffer(found->second.data(), found->second.size(),
                         pugi::parse_default | pugi::parse_ws_pcdata_single)) {
      throw InputError(file_,
                       "is no Excel workbook: its part " + excerpt(path) + " is missing or broken");
    }
    return xml;
  }

  std::string text_of(pugi::xml_node cell, std::size_t line) const {
    const std::string_view type = cell.attribute("t").value();
    std::string value = child_named(cell, "v").child_value();
    if (type == "inlineStr") return rich_text(child_named(cell, "is"));
    if (type == "b") return value == "1" ? "true" : "false";
    if (child_named(cell, "v").empty() && !child_named(cell, "f").empty()) {
      throw InputError(file_, line,
                       "a formula has no saved result; open the file in a spreadsheet and save it");
    }
    if (type != "s") return value;
    const std::optional<std::size_t> shared = whole_number(value);
    if (!shared || *shared >= texts_.size())
      throw InputError(file_, line, "a cell points to a text that is not there");
    return texts_[*shared];
  }

  std::vector<std::string> cells_of(pugi::xml_node row, std::size_t line) const {
    std::vector<std::string> cells;
    std::size_t column = 0;  // from 1
    for (const pugi::xml_node cell : children_named(row, "c")) {
      std::size_t named = 0;
      for (const char c :
           std::string_view(cell.attribute("r").value()).substr(0, 3)) {  // as in "AB12"
        if ('A' <= c && c <= 'Z') named = 26 * named + static_cast<std::size_t>(c - 'A' + 1);
      }
      column = named > 0 ? named : column + 1;
      const std::string text = tidied(decode(file_, text_of(cell, line), "utf-8").text);
      if (text.empty()) continue;
      cells.resize(std::max(cells.size(), column));
      cells[column - 1] = text;
    }
    return cells;
  }

  std::string file_;
  std::map<std::string, std::string> parts_;
  std::vector<std::string> texts_;
};

}  // namespace

Table parse_xlsx(const std::string& file, std::string_view bytes) {
  const Workbook workbook(file, bytes);
  for (const std::string& sheet : workbook.sheets()) {
    if (Table table = workbook.table(sheet); !table.rows.empty()) return table;
  }
  return {file, {}};
}

}  // namespace ordo
