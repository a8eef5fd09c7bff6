#include "checker/classroom/worksheet.hpp"

#include <algorithm>

#include <boost/crc.hpp>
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

std::string seal_of(std::string_view comment) {
  boost::crc_32_type checksum;
  checksum.process_bytes(comment.data(), comment.size());
  return fmt::format(" [{:08x}]", checksum.checksum());
}

// Notes are free text, so only a checksum can tell later whether the instructor has added to them.
std::string comment_on(const GradeRow& row, const Gradebook& gradebook) {
  std::vector<std::string> parts;
  for (const Index i : indices(row.cells.size())) {
    const ExerciseRecord& exercise = gradebook.exercises[i];
    if (row.cells[i].score)
      parts.push_back(fmt::format("{}: {} of {}", exercise.id, score_text(row.cells[i].score),
                                  exercise.points));
  }
  parts.insert(parts.end(), row.notes.begin(), row.notes.end());
  // Moodle shows it as HTML.
  const std::string comment = std::string(own_comment_mark) + escaped_for_html(joined(parts, "; "));
  return row.notes.empty() ? comment : comment + seal_of(comment);
}

// "q1: 2.5 of 3"
bool is_bare_score(const std::string& part) {
  const std::vector<std::string> words = split(tidied(part), ' ');
  const auto is_figure = [](const std::string& word) {
    return word.find_first_not_of("0123456789.") == std::string::npos;
  };
  return words.size() == 4 && words[0].ends_with(':') && is_figure(words[1]) && words[2] == "of" &&
         is_figure(words[3]);
}

bool is_untouched_comment(const std::string& comment) {
  if (!comment.starts_with(own_comment_mark)) return comment.empty();
  const std::size_t seal = std::min(comment.rfind(" ["), comment.size());
  return comment.substr(seal) == seal_of(comment.substr(0, seal)) ||
         std::ranges::all_of(split(comment.substr(own_comment_mark.size()), ';'), is_bare_score);
}

// What students wrote is guarded against a spreadsheet. Moodle would take the guard for a part of
// the instructor's comment, and its own "-" for no date is no formula, so those go back as they
// came.
std::string worksheet_line(const std::vector<std::string>& cells, std::optional<Index> comment) {
  std::vector<std::string> written;
  for (const Index i : indices(cells.size())) {
    if (i == comment || cells[i] == "-") {
      const bool needs_quotes = cells[i].find_first_of(",;\t\"\n") != std::string::npos;
      written.push_back(needs_quotes ? in_quotes(cells[i]) : cells[i]);
    } else {
      written.push_back(format_delimited({{cells[i]}}, ','));
      written.back().pop_back();
    }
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
    if (!maximum_in(row))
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

std::optional<double> Worksheet::maximum_in(const Table::Row& row) const {
  return positive_number(row.cells[column("Maximum grade").value()]);
}

Worksheet::Filled Worksheet::filled(const Gradebook& gradebook,
                                    const std::map<std::string, Index>& participants) const {
  const std::optional<Index> comment = column("Feedback comments");
  const std::optional<Index> changeable = column("Grade can be changed");
  const Index identifier = column("Identifier").value();
  const Index grade = column("Grade").value();
  const std::vector<std::string> reasons = reasons_to_withhold(gradebook);

  Filled filled{{"\uFEFF" + worksheet_line(table_.rows[0].cells, comment)}};
  std::vector<std::string>& left_out = filled.upload.left_out;
  for (const Index i : indices(1, table_.rows.size())) {
    std::vector<std::string> cells = table_.rows[i].cells;
    const auto student = participants.find(number_in(table_.rows[i]));
    if (student == participants.end()) {
      left_out.push_back(cells[identifier] + " fits no one student on the roster");
    } else if (changeable && case_folded(tidied(cells[*changeable])) == "no") {
      left_out.push_back(gradebook.rows.at(student->second).student.id +
                         " has a grade that Moodle has locked");
    } else if (!reasons.at(student->second).empty()) {
      left_out.push_back(reasons[student->second]);
    } else {
      cells[grade] = scaled_total(gradebook, student->second, maximum_in(table_.rows[i]).value());
      if (comment && is_untouched_comment(tidied(cells[*comment])))
        cells[*comment] = comment_on(gradebook.rows[student->second], gradebook);
      filled.graded.insert(*student);
    }
    filled.upload.csv += worksheet_line(cells, comment);
  }
  return filled;
}

}  // namespace ordo::checker
