#include "checker/tasks/hedges.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "checker/notation/tokens.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// Only at the start of a line or a bracket, since "{a} or {b}" may be part of an explanation.
bool offers_alternative(const std::string& line) {
  static const std::set<std::string> openings = {"or {",       "or ∅",       "or maybe",
                                                 "or perhaps", "or rather",  "maybe {",
                                                 "perhaps {",  "actually {", "actually no"};
  const std::vector<Token> tokens = tokenize(code_points(line), Markup::drop);
  for (Index i = 0; i + 1 < tokens.size(); ++i) {
    if ((i == 0 || tokens[i - 1].text == "(") &&
        openings.contains(case_folded(tokens[i].text + ' ' + tokens[i + 1].text)))
      return true;
  }
  return false;
}

}  // namespace

Judgement hedge(std::size_t line) {
  return refused("several-answers", "this is a second, different answer; give only one", line);
}

std::optional<std::size_t> line_of_alternative(const Answer& answer, const Entries& read) {
  std::set<std::size_t> unread;
  for (const Finding& fault : read.faults) unread.insert(fault.line);
  for (const auto& [line, text] : answer) {
    if (unread.contains(line) && offers_alternative(text)) return line;
  }
  return std::nullopt;
}

std::optional<std::size_t> line_of_second_value(const Answer& answer, const Entries& read) {
  std::map<std::size_t, std::set<Index>> members;  // by line
  for (const auto& [line, item] : read.entries)
    members[line].insert(item[0].begin(), item[0].end());
  std::map<std::string, std::set<Index>> values;
  for (const auto& [line, text] : answer) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos || !members.contains(line) ||
        text.find('{', equals) == std::string::npos)
      continue;
    std::set<Index>& value = values[tidied(text.substr(0, equals))];
    if (!std::ranges::includes(members[line], value)) return line;
    value = members[line];
  }
  return std::nullopt;
}

}  // namespace ordo::checker
