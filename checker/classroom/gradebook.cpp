#include "checker/classroom/gradebook.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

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

std::string outcome_of_score(double score, double points) {
  return name_of(score >= points ? Verdict::correct
                 : score > 0     ? Verdict::partial
                                 : Verdict::wrong);
}

GradeRow::Cell cell_of(const Result& result, const std::optional<Override>& set) {
  if (!result.is_sure() && !set)
    return {std::nullopt, result.hold == Hold::none ? "review" : result.outcome()};
  GradeRow::Cell cell{set ? set->score : result.score, result.outcome(), set};
  // The findings on an answer in doubt hold only if a person has come to the same score.
  if (set && (!result.is_sure() || !set->answer.empty()) && result.suggestion() != set->score) {
    cell.outcome = outcome_of_score(set->score, result.max_score);
    cell.keeps_findings = false;
  }
  if (!cell.keeps_findings || result.verdict == Verdict::correct ||
      result.verdict == Verdict::missing)
    return cell;
  for (const Finding& finding : result.findings) {
    if (!is_about_doubt(finding)) cell.mistakes.emplace(finding.kind, finding.message);
  }
  return cell;
}

}  // namespace

std::string GradeRow::all_notes() const {
  std::vector<std::string> all = notes;
  if (!confidential_note.empty()) all.insert(all.begin(), confidential_note);
  return joined(all, "; ");
}

double Gradebook::max_score() const { return max_score_of(exercises); }

std::size_t Gradebook::open_answers() const {
  std::size_t open = 0;
  for (const GradeRow& row : rows) {
    for (const GradeRow::Cell& cell : row.cells) open += row.score || cell.score ? 0 : 1;
  }
  return open;
}

GradeRow row_of(const StudentRecord& record, const StudentOverrides& overrides) {
  GradeRow row{record.student, record.status};
  for (const std::string& note : record.notes) add_note(row, note);

  std::optional<Hold> gravest;  // of the answers that have no score
  double total = 0;
  for (const AnswerRecord& answer : record.answers) {
    const Result& result = answer.result;
    const GradeRow::Cell& cell =
        row.cells.emplace_back(cell_of(result, overrides.in_force(answer)));
    total += cell.score.value_or(0);
    if (cell.set) note_override(row, result.id, *cell.set);
    if (const auto lapsed = overrides.lapsed(answer))
      row.notes.push_back(row.lapses.emplace_back(lapse_note(answer, *lapsed)));
    if (cell.score) continue;
    gravest = std::max(gravest.value_or(Hold::none), result.hold);
    add_note(row,
             (result.hold == Hold::none ? result.id + " needs review: " : "") + result.doubt());
  }
  for (const std::string& warning : record.warnings) add_note(row, warning);
  row.confidential_note = record.confidential_note;
  row.has_warning =
      !record.warnings.empty() || !record.confidential_note.empty() || !row.lapses.empty();

  if (overrides.fixed.contains("")) {
    row.score = overrides.fixed.at("").score;
    note_override(row, "the total", overrides.fixed.at(""));
  } else if (gravest) {
    row.status = gravest == Hold::none ? "review" : name_of(*gravest);
  } else if (record.status != "unmatched") {
    row.score = total;
  }
  return row;
}

std::string lapse_note(const AnswerRecord& answer, const Override& lapsed) {
  return fmt::format(
      "the decision to give {} for {} has lapsed, as the answer or its question has "
      "changed",
      lapsed.score, answer.result.id);
}

std::string score_text(std::optional<double> score) {
  return score ? fmt::to_string(std::round(*score * 1e6) / 1e6) : "";
}

std::string as_csv(const Gradebook& gradebook) {
  std::vector<std::string> header = {"student", "score", "max_score"};
  for (const ExerciseRecord& exercise : gradebook.exercises) header.push_back(exercise.id);
  header.insert(header.end(), {"name", "status", "note"});
  std::string text = format_delimited({header}, ',');
  for (const GradeRow& row : gradebook.rows) {
    std::vector<std::string> cells = {row.student.id, score_text(row.score),
                                      score_text(gradebook.max_score())};
    for (const GradeRow::Cell& cell : row.cells) cells.push_back(score_text(cell.score));
    cells.resize(3 + gradebook.exercises.size());  // an unmatched row has no cells
    cells.insert(cells.end(), {row.student.name, row.status, row.all_notes()});
    text += format_delimited({cells}, ',');
  }
  return text;
}

}  // namespace ordo::checker
