#include "checker/classroom/roster.hpp"

#include <algorithm>
#include <array>

#include <boost/crc.hpp>
#include <fmt/format.h>

#include "ordo/core/names.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// One row, by its headings in lower case. Empty cells are left out.
using Cells = std::map<std::string, std::string>;

// In order of preference. "Student" is late, since Canvas puts the name there.
constexpr std::array id_headings = {"id",       "student id",    "id number",    "sid",
                                    "username", "login",         "sis login id", "sis user id",
                                    "student",  "email address", "email",        "identifier"};

std::string heading_key(std::string heading) {
  std::ranges::replace(heading, '_', ' ');
  return case_folded(tidied(heading));
}

std::string first_of(const Cells& cells, const std::vector<std::string>& headings) {
  for (const std::string& heading : headings) {
    if (cells.contains(heading)) return cells.at(heading);
  }
  return "";
}

std::string letters_of(const std::string& name) {
  std::u32string points = code_points(case_folded(name));
  std::erase_if(points, [](char32_t c) { return !is_word_character(c); });
  return utf8(points);
}

std::string lookup_form(Roster::Key key, const std::string& text) {
  return key == Roster::Key::name ? letters_of(text) : case_folded(tidied(text));
}

bool has_id_heading(const Table::Row& row, const std::string& id_column) {
  return std::ranges::any_of(row.cells, [&](const std::string& cell) {
    return id_column.empty() ? std::ranges::count(id_headings, heading_key(cell)) > 0
                             : heading_key(cell) == heading_key(id_column);
  });
}

// The rows under the headings, by their lines. A bare list of ids needs no heading.
std::map<std::size_t, Cells> rows_by_heading(const Table& table, const std::string& id_column) {
  auto row =
      std::ranges::find_if(table.rows, [&](auto& r) { return has_id_heading(r, id_column); });
  std::vector<std::string> headings = {"id"};
  if (row != table.rows.end()) {
    headings = row++->cells;
  } else if (id_column.empty() &&
             std::ranges::all_of(table.rows, [](auto& r) { return r.cells.size() <= 1; })) {
    row = table.rows.begin();
  } else {
    throw InputError(table.file, 1,
                     "no column is headed " + excerpt(id_column.empty() ? "id" : id_column) +
                         "; name the column of ids with --id-column");
  }
  std::map<std::size_t, Cells> rows;
  for (; row != table.rows.end(); ++row) {
    Cells cells;
    for (const Index i : indices(std::min(headings.size(), row->cells.size()))) {
      if (!row->cells[i].empty()) cells.emplace(heading_key(headings[i]), tidied(row->cells[i]));
    }
    // Canvas puts rows about its assignments above the students.
    const bool is_about_canvas =
        std::ranges::count(headings, "SIS Login ID") > 0 && !cells.contains("id");
    if (!cells.empty() && !is_about_canvas) rows.emplace(row->line, std::move(cells));
  }
  return rows;
}

std::string usual_id_column(const std::map<std::size_t, Cells>& rows) {
  for (const char* heading : id_headings) {
    if (std::ranges::any_of(rows, [&](auto& row) { return row.second.contains(heading); }))
      return heading;
  }
  return "id";
}

Student student_in(const Cells& cells, const std::string& id_column) {
  Student student{first_of(cells, {id_column}), first_of(cells, {"name", "full name"}),
                  first_of(cells, {"email", "email address", "e-mail"})};
  if (student.name.empty()) {
    student.name =
        tidied(first_of(cells, {"first name"}) + ' ' + first_of(cells, {"last name", "surname"}));
  }
  if (student.name.empty() && id_column != "student") student.name = first_of(cells, {"student"});
  return student;
}

}  // namespace

Roster Roster::read(const std::filesystem::path& path, const std::string& id_column) {
  const Table table = extension_of(path) == "xlsx" ? parse_xlsx(path, read_bytes(path))
                                                   : parse_delimited(read_document(path));
  const std::map<std::size_t, Cells> rows = rows_by_heading(table, id_column);
  if (rows.empty()) throw InputError(table.file, "lists no student");
  const std::string column = id_column.empty() ? usual_id_column(rows) : heading_key(id_column);
  Roster roster;
  for (const auto& [line, cells] : rows) {
    const Student student = student_in(cells, column);
    if (student.id.empty()) {
      throw InputError(table.file, line,
                       "this student has nothing under " + excerpt(column) +
                           "; fill it in, or choose another column with --id-column");
    }
    if (roster.find(Key::id, student.id))
      throw InputError(table.file, line, "the id " + excerpt(student.id) + " is used twice");
    roster.add(student, cells);
  }
  return roster;
}

void Roster::add(const Student& student, const Cells& cells) {
  const Index index = students_.size();
  students_.push_back(student);
  note(Key::id, student.id, index);
  for (const char* heading : id_headings) note(Key::login, first_of(cells, {heading}), index);
  note(Key::login, student.email, index);
  note(Key::login, split(student.email, '@').front(), index);
  std::vector<std::string> words = split(student.name, ' ');
  for ([[maybe_unused]] const Index turn : indices(words.size())) {
    note(Key::name, joined(words, " "), index);
    std::rotate(words.begin(), words.begin() + 1, words.end());
  }
  if (cells.contains("grade can be changed"))
    note(Key::moodle_number, participant_number(first_of(cells, {"identifier"})), index);
  note(Key::canvas_number, first_of(cells, {cells.contains("sis login id") ? "id" : "canvas id"}),
       index);
}

void Roster::link(const Table& worksheet) {
  const std::map<std::size_t, Cells> rows = rows_by_heading(worksheet, "identifier");
  std::map<std::string, std::size_t> bearers;
  for (const auto& [line, cells] : rows) ++bearers[letters_of(first_of(cells, {"full name"}))];
  for (const auto& [line, cells] : rows) {
    std::optional<Index> student;
    for (const char* heading : {"id number", "username", "email address"}) {
      if (!student) student = find(first_of(cells, {heading}));
    }
    const std::string name = first_of(cells, {"full name"});
    if (!student && bearers.at(letters_of(name)) == 1) student = find(Key::name, name);
    if (student)
      note(Key::moodle_number, participant_number(first_of(cells, {"identifier"})), *student);
  }
}

void Roster::note(Key key, const std::string& text, Index student) {
  const std::string form = lookup_form(key, text);
  if (!form.empty()) holders_[key][form].insert(student);
}

std::optional<Index> Roster::find(Key key, const std::string& text) const {
  if (!knows(key)) return std::nullopt;
  const auto holders = holders_.at(key).find(lookup_form(key, text));
  if (holders == holders_.at(key).end() || holders->second.size() > 1) return std::nullopt;
  return *holders->second.begin();
}

std::optional<Index> Roster::find(const std::string& text) const {
  const std::optional<Index> by_id = find(Key::id, text);
  return by_id ? by_id : find(Key::login, text);
}

std::string participant_number(const std::string& identifier) {
  return identifier.substr(identifier.find_last_not_of("0123456789") + 1);
}

std::string file_name_for(const std::string& id) {
  constexpr std::size_t longest = 50;  // letters, so well under a file system's 255 bytes
  std::u32string safe = code_points(id).substr(0, longest);
  for (const Index i : indices(safe.size())) {
    const bool is_plain_sign =
        i > 0 && std::u32string_view(U"._@-").find(safe[i]) != std::string::npos;
    if (!is_word_character(safe[i]) && !is_plain_sign) safe[i] = U'_';
  }
  if (utf8(safe) == id) return id;
  boost::crc_32_type checksum;
  checksum.process_bytes(id.data(), id.size());
  return fmt::format("{}~{:08x}", utf8(safe), checksum.checksum());
}

}  // namespace ordo::checker
