#include "checker/tasks/list_marking.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/hedges.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

struct Tally {
  RightLines right = {};
  RightLines incomplete = {};
  std::size_t near_misses = 0;
  std::size_t wrong = 0;
  std::size_t unknown_names = 0;
  std::vector<Finding> findings;
};

void mark_entries(const std::vector<Entry>& entries, const ListRules& rules, Tally& tally) {
  for (const auto& [line, item] : entries) {  // first, so that a message may cite a later line
    for (const Mark& mark : rules.mark(item, {})) {
      if (mark.grade == Mark::right) tally.right.emplace(mark.identity, line);
    }
  }
  std::map<std::pair<std::string, std::string>, std::size_t> first_line;
  for (const auto& [line, item] : entries) {
    for (const Mark& mark : rules.mark(item, tally.right)) {
      const auto [first, is_new] = first_line.emplace(std::pair(mark.identity, mark.message), line);
      if (!is_new) {
        tally.findings.push_back({"repeated",
                                  fmt::format("this {} is on line {} already, and counts once",
                                              rules.noun, first->second),
                                  line});
      } else if (mark.grade != Mark::right) {
        tally.findings.push_back({mark.kind, mark.message, line, 0, mark.picture});
        if (mark.grade == Mark::incomplete && !tally.right.contains(mark.identity)) {
          tally.incomplete.emplace(mark.identity, line);
        } else {
          ++(mark.grade == Mark::near_miss ? tally.near_misses : tally.wrong);
        }
      }
    }
  }
}

// Where near misses are few, one costs more than a line, or listing them all would pay.
double cost_of_near_miss(const ListRules& rules) {
  constexpr double highest = 3;
  if (rules.near_misses == 0) return 1;
  return std::clamp(static_cast<double>(rules.total) / static_cast<double>(rules.near_misses), 1.0,
                    highest);
}

double credit_for(const Tally& tally, std::size_t missing, const ListRules& rules) {
  // An entry with an unknown name passes for a mistyped missing one, while there is such a one.
  const std::size_t invented = tally.unknown_names - std::min(tally.unknown_names, missing);
  const double lost = static_cast<double>(missing + tally.wrong + invented) +
                      0.5 * static_cast<double>(tally.incomplete.size()) +
                      cost_of_near_miss(rules) * static_cast<double>(tally.near_misses);
  if (lost == 0) return 1;
  return rules.total == 0 ? 0 : 1 - lost / static_cast<double>(rules.total);
}

void shorten(std::vector<Finding>& findings) {
  constexpr std::size_t most_shown = 30;
  std::ranges::stable_sort(findings, {}, &Finding::line);
  if (findings.size() <= most_shown + 1) return;
  const std::string rest =
      counted(findings.size() - most_shown, "more remark") + " left out; mend these first";
  findings.resize(most_shown);
  findings.push_back({"more", rest});
}

}  // namespace

void check_answer_size(std::size_t entries, const std::string& noun) {
  if (entries > max_answer_entries) {
    throw InputError(
        fmt::format("the input has over {} {}s, too many for a task", max_answer_entries, noun));
  }
}

Judgement judge_list(const Answer& answer, const ListRules& rules) {
  const Entries read = read_entries(answer, rules.grammar);
  Tally tally{.unknown_names = read.unknown_names, .findings = read.faults};
  mark_entries(rules.combine ? rules.combine(read.entries) : read.entries, rules, tally);
  shorten(tally.findings);
  if (read.says_nothing() && !read.faults.empty()) return {Verdict::unreadable, 0, tally.findings};
  if (read.says_nothing() && (rules.total > 0 || rules.is_one_set)) return nothing_listed();
  if (rules.is_one_set) {
    if (const auto line = line_of_alternative(answer, read)) return hedge(*line);
    if (const auto line = line_of_second_value(answer, read)) return hedge(*line);
  }
  RightLines found = tally.right;
  found.insert(tally.incomplete.begin(), tally.incomplete.end());
  const std::size_t missing = rules.total - found.size();
  if (missing > 0) {
    tally.findings.push_back(
        {"left-out", fmt::format("{} {} missing. Hint: {}", counted(missing, rules.noun),
                                 missing == 1 ? "is" : "are", rules.hint(found))});
  }
  return with_credit(credit_for(tally, missing, rules), tally.findings);
}

Task list_task(ListRules rules, const std::vector<std::string>& solution) {
  const std::string guide =
      "Write each " + rules.noun + " as " +
      rules.grammar.expected.substr(rules.grammar.expected.find("written ") + 8) + ".";
  return {[rules = std::move(rules)](const Answer& answer) { return judge_list(answer, rules); },
          lines_of_text(solution), guide};
}

std::size_t number_of_subsets(std::size_t n) {
  return std::size_t{1} << std::min<std::size_t>(n, 62);
}

}  // namespace ordo::checker
