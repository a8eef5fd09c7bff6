#include <algorithm>

#include <fmt/format.h>

#include "checker/classroom/gathering.hpp"
#include "checker/classroom/pages.hpp"
#include "checker/common/html.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// The numbers are those of the student's file, which the findings cite.
std::string answer_listing(Answer answer) {
  constexpr std::size_t most_lines = 300;
  while (tidied(answer.back().text).empty()) answer.pop_back();
  std::string html = "<p class=\"faint\">Your answer:</p><pre>";
  for (const Index i : indices(std::min(answer.size(), most_lines))) {
    std::ranges::replace(answer[i].text, '\t', ' ');
    html += html_element("span", fmt::format("{:3}  ", answer[i].number), "faint") +
            escaped_for_html(answer[i].text) + '\n';
  }
  if (answer.size() > most_lines) html += "and " + counted(answer.size() - most_lines, "more line");
  return html + "</pre>\n";
}

std::string findings_list(const std::vector<Finding>& findings) {
  if (findings.empty()) return "";
  std::string html = "<ul>";
  // One picture shows what is meant, and one for each line would bury the words.
  const auto drawn =
      std::ranges::find_if(findings, [](const Finding& f) { return f.picture.has_value(); });
  for (const Finding& finding : findings) {
    html += "<li>" + escaped_for_html(to_string(finding)) +
            (finding.picture && &finding == &*drawn ? html_figure(*finding.picture) : "") + "</li>";
  }
  return html + "</ul>\n";
}

std::string result_section(const Exercise& exercise, const Result& result,
                           const GradeRow::Cell& cell) {
  const bool is_overridden =
      cell.score && (result.hold != Hold::none || cell.score != result.score);
  std::string html = fmt::format(
      "<section><h2>{}: {} {}</h2>\n", escaped_for_html(result.id),
      html_element("span", result.outcome(), result.outcome()),
      html_element("span",
                   fmt::format("{} of {}{}", cell.score ? score_text(cell.score) : "?",
                               result.max_score, is_overridden ? ", set by the instructor" : ""),
                   "faint"));
  html += html_passages(exercise.question.statement);
  // The input is there to check the feedback against, so a right answer does without it.
  if (result.verdict != Verdict::correct && !is_blank(result.answer)) {
    html += html_passages(result.shown);
    if (result.figure) html += html_figure({*result.figure});
  }
  if (!is_blank(result.answer)) html += answer_listing(result.answer);
  return html + findings_list(result.findings) + "</section>\n";
}

}  // namespace

std::string report_page(const Assignment& assignment, const Report& report, const GradeRow& row) {
  const std::string who = tidied(row.student.id + ' ' + row.student.name);
  std::string html = html_element("h1", report.title) + html_element("p", who, "faint");
  html += "<p>" +
          html_element("strong", row.score ? fmt::format("Score: {} of {}", score_text(row.score),
                                                         report.max_score())
                                           : "No score yet: the instructor must look at this.") +
          "</p>\n";
  std::vector<Finding> notes;
  for (const std::string& note : row.notes) notes.push_back({"note", note});
  html += findings_list(notes);
  for (const Index i : indices(report.results.size()))
    html += result_section(assignment.exercises[i], report.results[i], row.cells[i]);
  return html_page(report.title + ": " + who, html);
}

}  // namespace ordo::checker
