#include "checker/classroom/worksheet.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "checker/classroom/roster_file.hpp"
#include "checker/common/html.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr std::string_view own_comment_mark = "Ordo: ";

// parse_delimited tidies each cell, and would so rewrite the comments that are already there.
Table worksheet_table(const std::filesystem::path& path, const ReadOptions& options) {
  Table table = parse_delimited_verbatim(read_class_list(path, options), options);
  drop_empty_rows(table);
  const auto headings = std::ranges::find_if(table.rows, [](const Table::Row& row) {
    return std::ranges::any_of(
        row.cells, [](auto& cell) { return case_folded(tidied(cell)) == "identifier"; });
  });
  table.rows.erase(table.rows.begin(), headings);
  return table;
}

Table table_of_cells(const std::vector<std::vector<std::string>>& cells) {
  Table table{"the stored worksheet", {}};
  for (const std::vector<std::string>& row : cells)
    table.rows.push_back({table.rows.size() + 1, row});
  return table;
}

std::string comment_on(const GradeRow& row, const Gradebook& gradebook) {
  std::vector<std::string> parts;
  for (const Index i : indices(row.cells.size())) {
    const ExerciseRecord& exercise = gradebook.exercises[i];
    if (row.cells[i].score)
      parts.push_back(fmt::format("{}: {} of {}", exercise.id, score_text(row.cells[i].score),
                                  exercise.points));
  }
  parts.insert(parts.end(), row.notes.begin(), row.notes.end());
  return std::string(own_comment_mark) +
         escaped_for_html(joined(parts, "; "));  // Moodle shows it as HTML
}

// Moodle writes "-" for no date. That is no formula, and goes back as it came.
std::string worksheet_line(const std::vector<std::string>& cells) {
  std::vector<std::string> written;
  for (const std::string& cell : cells) {
    written.push_back(cell == "-" ? "-\n" : format_delimited({{cell}}, ','));
    written.back().pop_back();
  }
  return joined(written, ",") + '\n';
}

}  // namespace

Worksheet::Worksheet(const std::filesystem::path& path, const ReadOptions& options)
    : Worksheet(worksheet_table(path, options)) {}

Worksheet::Worksheet(const std::vector<std::vector<std::string>>& cells)
    : Worksheet(table_of_cells(cells)) {}

Worksheet::Worksheet(Table table) : table_(std::move(table)) {
  const std::string& path = table_.file;
  for (const char* heading : {"Identifier", "Grade", "Maximum grade", "Last modified (grade)"}) {
    if (!table_.rows.empty() && column(heading)) continue;
    throw InputError(path, 1,
                     fmt::format("no column is headed \"{}\"; download the grading worksheet from "
                                 "Moodle in English, for an assignment graded in points",
                                 heading));
  }
  for (const Index i : indices(1, table_.rows.size())) {
    const Table::Row& row = table_.rows[i];
    if (row.cells.size() != table_.rows[0].cells.size())
      throw InputError(path, row.line, "this row has not as many cells as there are headings");
    if (!(maximum_in(row) > 0))
      throw InputError(path, row.line, "the maximum grade is not a number above 0");
  }
}

std::vector<std::vector<std::string>> Worksheet::cells() const {
  std::vector<std::vector<std::string>> cells;
  for (const Table::Row& row : table_.rows) cells.push_back(row.cells);
  return cells;
}

std::map<std::string, Index> Worksheet::participants(const Roster& roster) const {
  std::map<std::string, Index> students;
  for (const Index i : indices(1, table_.rows.size())) {
    const std::string number = number_in(table_.rows[i]);
    if (const auto student = roster.find(Roster::Key::moodle_number, number))
      students[number] = *student;
  }
  return students;
}

std::string Worksheet::number_in(const Table::Row& row) const {
  return participant_number(tidied(row.cells[column("Identifier").value()]));
}

std::optional<Index> Worksheet::column(const std::string& heading) const {
  const std::vector<std::string>& headings = table_.rows.front().cells;
  for (const Index i : indices(headings.size())) {
    if (case_folded(tidied(headings[i])) == case_folded(heading)) return i;
  }
  return std::nullopt;
}

double Worksheet::maximum_in(const Table::Row& row) const {
  std::string text = tidied(row.cells[column("Maximum grade").value()]);
  std::ranges::replace(text, ',', '.');
  double maximum = 0;
  const char* const end = text.data() + text.size();
  return std::from_chars(text.data(), end, maximum).ptr == end && std::isfinite(maximum) ? maximum
                                                                                         : 0;
}

Worksheet::Filled Worksheet::filled(const Gradebook& gradebook,
                                    const std::map<std::string, Index>& participants) const {
  const std::optional<Index> comment = column("Feedback comments");
  const std::optional<Index> changeable = column("Grade can be changed");
  const Index identifier = column("Identifier").value();
  const Index grade = column("Grade").value();
  // A student who seems to have handed in nothing may own a file that could not be matched.
  const bool has_unmatched = std::ranges::count(gradebook.rows, "unmatched", &GradeRow::status) > 0;

  Filled filled{"\uFEFF" + worksheet_line(table_.rows[0].cells), {}};
  for (const Index i : indices(1, table_.rows.size())) {
    std::vector<std::string> cells = table_.rows[i].cells;
    const auto student = participants.find(number_in(table_.rows[i]));
    const GradeRow* row =
        student == participants.end() ? nullptr : &gradebook.rows.at(student->second);
    if (row == nullptr) {
      filled.left_out.push_back(cells[identifier] + " fits no one student on the roster");
    } else if (changeable && case_folded(tidied(cells[*changeable])) == "no") {
      filled.left_out.push_back(row->student.id + " has a grade that Moodle has locked");
    } else if (!row->score) {
      filled.left_out.push_back(row->student.id + " has no score yet");
    } else if (has_unmatched && row->status == "missing" && row->score == 0) {
      filled.left_out.push_back(row->student.id + " may own one of the unmatched files");
    } else {
      const double share = gradebook.max_score() > 0 ? *row->score / gradebook.max_score() : 0;
      cells[grade] = fmt::format("{:.2f}", share * maximum_in(table_.rows[i]));
      if (comment && (tidied(cells[*comment]).empty() ||
                      tidied(cells[*comment]).starts_with(own_comment_mark)))
        cells[*comment] = comment_on(*row, gradebook);
    }
    filled.csv += worksheet_line(cells);
  }
  return filled;
}

}  // namespace ordo::checker
