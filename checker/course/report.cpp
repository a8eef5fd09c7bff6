#include "checker/course/report.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "checker/course/submission.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// Sums of hundredths pick up noise in binary: 0.1 + 0.2 is not 0.3.
double total_of(const std::vector<Result>& results, double Result::*field) {
  double total = 0;
  for (const Result& result : results) total += result.*field;
  return std::round(total * 1e6) / 1e6;
}

double score_for(const Judgement& judgement, double points) {
  if (judgement.verdict == Verdict::correct) return points;
  const double hundredths = std::round(judgement.credit * points * 100);
  return std::max(0.0, std::min(hundredths, std::ceil(points * 100 - 1e-6) - 1)) / 100;
}

std::vector<std::string> feedback_lines(const std::vector<Finding>& findings) {
  std::vector<std::string> lines;
  for (const Finding& finding : findings) lines.push_back(to_string(finding));
  return lines;
}

}  // namespace

double Report::score() const { return total_of(results, &Result::score); }
double Report::max_score() const { return total_of(results, &Result::max_score); }

bool Report::all_correct() const {
  return std::ranges::all_of(results,
                             [](const Result& r) { return r.verdict == Verdict::correct; });
}

Report grade(const Assignment& assignment, const Document& submission) {
  std::vector<std::string> ids;
  for (const Exercise& exercise : assignment.exercises) ids.push_back(exercise.id);
  const auto [answers, stray_headings] = parse_submission(submission, ids);

  Report report{assignment.title, {}, {}};
  std::vector<std::string> unanswered;
  for (const auto& [id, points, task] : assignment.exercises) {
    Judgement judgement{
        Verdict::missing, 0, {{"missing", fmt::format("no line \"## {}\" opens an answer", id)}}};
    if (answers.contains(id)) {
      judgement = task.judge(answers.at(id));
    } else {
      unanswered.push_back(id);
    }
    report.results.push_back(
        {id, judgement.verdict, score_for(judgement, points), points, judgement.findings});
  }
  for (const auto& [line, title] : stray_headings) {
    std::string message =
        fmt::format("there is no exercise {}, so what follows is not graded", excerpt(title));
    if (const auto meant = nearest(title, unanswered))
      message += fmt::format("; did you mean \"## {}\"?", *meant);
    report.warnings.push_back({"stray-heading", message, line});
  }
  return report;
}

std::string as_text(const Report& report) {
  std::string text = printable(report.title) + "\n\n";
  for (const Result& result : report.results) {
    text += fmt::format("{}: {}, {} of {}\n", printable(result.id), name_of(result.verdict),
                        result.score, result.max_score);
    for (const std::string& line : feedback_lines(result.findings)) text += "  " + line + '\n';
  }
  for (const std::string& line : feedback_lines(report.warnings)) text += line + '\n';
  return text + fmt::format("\nScore: {} of {}\n", report.score(), report.max_score());
}

std::string as_json(const Report& report) {
  auto results = nlohmann::ordered_json::array();
  for (const Result& result : report.results) {
    results.push_back({{"id", result.id},
                       {"verdict", name_of(result.verdict)},
                       {"score", result.score},
                       {"max_score", result.max_score},
                       {"feedback", feedback_lines(result.findings)}});
  }
  const nlohmann::ordered_json json = {{"title", printable(report.title)},
                                       {"score", report.score()},
                                       {"max_score", report.max_score()},
                                       {"results", results},
                                       {"warnings", feedback_lines(report.warnings)}};
  return json.dump(2) + '\n';
}

}  // namespace ordo::checker
