#include "checker/tasks/measures.hpp"

#include <set>

#include "checker/notation/tokens.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// "time", "space" or "delay"; empty for any other word.
std::string cost_named(const Token& token) {
  const std::string word = case_folded(token.text);
  if (word == "time" || word == "total") return "time";
  if (word == "space" || word == "memory" || word == "bits") return "space";
  return word == "delay" ? word : "";
}

std::string cost_asked_for(const std::string& question) {
  std::set<std::string> named;
  for (const Token& token : tokenize(code_points(question), Markup::drop))
    named.insert(cost_named(token));
  named.erase("");
  return named.size() == 1 ? *named.begin() : "";
}

// A stretch of a line, in code points, such as "the space is O(1),".
struct LabelledCost {
  Index begin, end;
  std::string measure = {};
};

// The line, cut after each comma or semicolon outside brackets. A measure counts only among the
// words that open a stretch, and only if a sign such as ":" or "is" ends those words. A line
// that starts with "=" goes on with the measure `above`.
std::vector<LabelledCost> costs_in(const std::u32string& line, const std::string& above) {
  std::vector<LabelledCost> costs = {{0, line.size()}};
  std::string label = tidied(utf8(line)).starts_with('=') ? above : "";
  bool is_opening = true;
  int depth = 0;
  for (const Token& token : tokenize(line, Markup::drop)) {
    depth +=
        static_cast<int>(token.kind == Token::open) - static_cast<int>(token.kind == Token::close);
    if (depth == 0 && (token.kind == Token::comma || token.kind == Token::semicolon)) {
      costs.back().end = token.end;
      costs.push_back({token.end, line.size()});
      label.clear();
      is_opening = true;
    } else if (is_opening && (token.text == ":" || token.text == "=" || token.text == "is")) {
      costs.back().measure = label;
      is_opening = false;
    } else if (token.kind == Token::open) {
      is_opening = false;
    } else if (!cost_named(token).empty()) {
      label = cost_named(token);  // the last one, as in "total space"
    }
  }
  return costs;
}

}  // namespace

Task grading_the_measure_in(const std::string& question, Task task) {
  const std::string asked = cost_asked_for(question);
  if (asked.empty()) return task;
  task.judge = [asked, judge = task.judge](const Answer& answer) {
    Answer rest = answer;
    std::vector<Finding> notes;
    bool has_asked = false;
    std::string above;
    for (NumberedLine& line : rest) {
      std::u32string text = code_points(line.text);
      for (const auto& [begin, end, measure] : costs_in(text, above)) {
        above = measure;
        has_asked = has_asked || measure == asked;
        if (measure.empty() || measure == asked) continue;
        text.replace(begin, end - begin, end - begin, U' ');
        notes.push_back(
            {"not-graded", "the " + measure + " is not asked for, and is not graded", line.number});
      }
      line.text = utf8(text);
    }
    if (!has_asked || notes.empty()) return judge(answer);
    Judgement judgement = judge(rest);
    judgement.findings.insert(judgement.findings.end(), notes.begin(), notes.end());
    return judgement;
  };
  return task;
}

}  // namespace ordo::checker
