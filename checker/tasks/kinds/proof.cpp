#include "checker/proofs/proof.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "checker/proofs/problem_keys.hpp"
#include "checker/proofs/words.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/io/table.hpp"

namespace ordo::checker {
namespace {

using logic::LineReport;

Judgement judge_steps(const logic::Problem& problem, const Answer& answer) {
  if (without_layout(answer).empty()) return empty_answer();
  logic::ProofReport report;
  try {
    report = logic::check_proof(problem, answer);
  } catch (const InputError& error) {
    return {Verdict::unreadable, 0, {{"unreadable", error.what()}}};
  }
  constexpr std::array kinds = {"",           "false",        "not-from-cited",
                                "too-big",    "bad-citation", "out-of-scope",
                                "unfinished", "unreadable",   "doubt"};
  std::vector<Finding> findings;
  for (const auto& [mark, line, message, column, model] : report.lines) {
    if (mark != LineReport::accepted)
      findings.push_back(
          {kinds.at(mark), message, line, column,
           model && model->picture ? std::optional(Picture{*model->picture}) : std::nullopt});
  }
  const auto marked = [&](LineReport::Mark mark) {
    return static_cast<std::size_t>(std::ranges::count(report.lines, mark, &LineReport::mark));
  };
  const std::size_t refused_steps =
      findings.size() - marked(LineReport::unreadable) - marked(LineReport::unfinished);
  if (marked(LineReport::undecided) > 0) return {Verdict::wrong, 0, findings, {}, "", true};
  if (marked(LineReport::accepted) == 0)
    return {refused_steps == 0 && marked(LineReport::unreadable) > 0 ? Verdict::unreadable
                                                                     : Verdict::wrong,
            0, findings};
  double credit = 0;
  for (const logic::Standing part : report.parts)
    credit += part == logic::Standing::sound ? 1 : part == logic::Standing::slipped ? 0.5 : 0;
  credit /= static_cast<double>(report.parts.size());
  constexpr double with_a_stray_fault =
      0.8;  // the goal is proved, beside a step that does not hold
  Judgement judgement =
      with_credit(refused_steps > 0 ? std::min(credit, with_a_stray_fault) : credit, findings);
  for (const LineReport& step : report.lines) {
    if (step.mark == LineReport::accepted) judgement.accepted_lines.push_back(step.line);
  }
  for (const auto& [line, text] : report.reasons)
    judgement.reasons.push_back({"reason", text, line});
  return judgement;
}

// A line that could not be read may hold the step that seems to be lacking, or a false one.
Judgement judge_proof(const logic::Problem& problem, const Answer& answer) {
  const Sections sections = sections_of(answer);
  Judgement judgement = judge_steps(
      problem, sections.is_marked && sections.working.empty() ? sections.answer : answer);
  if (std::ranges::count(judgement.findings, "unreadable", &Finding::kind) > 0) {
    judgement.review = true;
    judgement.findings.push_back({"settle",
                                  "To settle it, write each such line as a numbered step, or start "
                                  "it with # if it is a remark"});
  }
  std::vector<std::string> lines;
  for (const NumberedLine& line : without_layout(answer))
    lines.push_back(logic::text_of(logic::words_of(line.text)));
  judgement.read_as = joined(lines, "\n");
  return judgement;
}

std::vector<Citable> citable_laws(const logic::Problem& problem) {
  std::vector<Citable> laws;
  for (const logic::Law& law : problem.citable)
    laws.push_back(
        {law.names[0] + (law.is_exercise && law.names.size() > 1 ? ", " + law.names[1] : ""),
         law.text + (law.is_free ? "  (needs no citing)" : "")});
  return laws;
}

std::string guide_to(const logic::Problem& problem) {
  std::string text;
  for (const logic::Expr& given : problem.given) text += "Given: " + to_string(given) + '\n';
  text += "Show:  " + to_string(problem.goal) +
          "\n\nVariables, perhaps with a digit after the letter:\n";
  for (const logic::SortDeclaration& sort : problem.theory.language().sorts()) {
    if (!sort.letters.empty())
      text += fmt::format("  {}: {}\n", sort.name, fmt::join(sort.letters, " "));
  }
  if (problem.goal_bound < problem.step_bound)
    text += fmt::format(
        "\nThe goal is short, so a step that states all of it may use only {} of a law.\n",
        problem.goal_bound <= 1 ? "one instance"
                                : std::to_string(problem.goal_bound) + " instances");
  std::vector<std::vector<std::string>> laws;
  for (const Citable& law : citable_laws(problem)) laws.push_back({"  " + law.name, law.text});
  return text +
         fmt::format(
             "\nOne step may use these laws {} in all:\n",
             problem.step_bound == 1 ? "once" : std::to_string(problem.step_bound) + " times") +
         format_aligned(laws);
}

}  // namespace

Task proof_task(logic::Problem problem) {
  const auto shared = std::make_shared<const logic::Problem>(std::move(problem));
  return {[shared](const Answer& answer) { return judge_proof(*shared, answer); },
          "",
          guide_to(*shared),
          citable_laws(*shared),
          {},
          false};
}

std::vector<TaskKind> proof_kinds() {
  return {{"proof", always("Write a proof."),
           [](Setting& s) { return proof_task(logic::read_problem(s.keys)); }}};
}

}  // namespace ordo::checker
