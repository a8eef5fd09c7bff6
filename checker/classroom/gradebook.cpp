#include "checker/classroom/gradebook.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checker/classroom/gathering.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

void add_note(GradeRow& row, const std::string& note) {
  constexpr std::size_t most_notes = 20;  // a file may be nothing but stray headings
  if (row.notes.size() < most_notes && std::ranges::count(row.notes, tidied(note)) == 0)
    row.notes.push_back(tidied(note));
}

void note_override(GradeRow& row, const std::string& what, const Override& set) {
  row.notes.push_back(tidied(fmt::format("{} set to {} by the instructor{}{}", what, set.score,
                                         set.reason.empty() ? "" : ": ", set.reason)));
}

GradeRow::Cell cell_of(const Result& result) {
  if (result.hold != Hold::none) return {std::nullopt, result.outcome()};
  GradeRow::Cell cell{result.score, result.outcome()};
  if (result.verdict == Verdict::correct || result.verdict == Verdict::missing) return cell;
  for (const Finding& finding : result.findings)
    cell.mistakes.emplace(finding.kind, finding.message);
  return cell;
}

// The status of a row with no answer on hold.
std::string plain_status(const HandIn& hand_in, const Report& report) {
  if (!hand_in.unmatched.empty()) return "unmatched";
  if (hand_in.files.empty()) return "missing";
  const auto is_unanswered = [](const Result& r) {
    return r.hold == Hold::none && is_blank(r.answer);
  };
  return std::ranges::all_of(report.results, is_unanswered) ? "empty" : "graded";
}

}  // namespace

double Gradebook::max_score() const {
  double total = 0;
  for (const auto& [id, points] : exercises) total += points;
  return total;
}

GradeRow row_of(const HandIn& hand_in, const Report& report, const StudentOverrides& overrides) {
  GradeRow row{hand_in.student, plain_status(hand_in, report)};
  if (row.status == "unmatched") add_note(row, hand_in.unmatched);
  if (row.status == "missing") add_note(row, "nothing was handed in");
  if (row.status == "empty") add_note(row, "no answer was found in what was handed in");
  if (hand_in.is_late) add_note(row, "Canvas marks it as late");

  Hold gravest = Hold::none;
  double total = 0;
  for (const Result& result : report.results) {
    GradeRow::Cell& cell = row.cells.emplace_back(cell_of(result));
    if (overrides.contains(result.id)) {
      cell.score = overrides.at(result.id).score;
      note_override(row, result.id, overrides.at(result.id));
    } else if (result.hold != Hold::none) {
      gravest = std::max(gravest, result.hold);
      add_note(row, result.findings.front().message);
    }
    total += cell.score.value_or(0);
  }
  for (const Finding& warning : report.warnings) add_note(row, to_string(warning));
  row.has_warning = !report.warnings.empty();

  if (overrides.contains("")) {
    row.score = overrides.at("").score;
    note_override(row, "the total", overrides.at(""));
  } else if (gravest != Hold::none) {
    row.status = name_of(gravest);
  } else if (hand_in.unmatched.empty()) {
    row.score = total;
  }
  return row;
}

std::string score_text(std::optional<double> score) {
  return score ? fmt::to_string(std::round(*score * 1e6) / 1e6) : "";
}

std::string as_csv(const Gradebook& gradebook) {
  std::vector<std::string> header = {"student", "score", "max_score"};
  for (const auto& [id, points] : gradebook.exercises) header.push_back(id);
  header.insert(header.end(), {"name", "status", "note"});
  std::string text = format_delimited({header}, ',');
  for (const GradeRow& row : gradebook.rows) {
    std::vector<std::string> cells = {row.student.id, score_text(row.score),
                                      score_text(gradebook.max_score())};
    for (const GradeRow::Cell& cell : row.cells) cells.push_back(score_text(cell.score));
    cells.resize(3 + gradebook.exercises.size());  // an unmatched row has no cells
    cells.insert(cells.end(), {row.student.name, row.status, joined(row.notes, "; ")});
    text += format_delimited({cells}, ',');
  }
  return text;
}

}  // namespace ordo::checker
