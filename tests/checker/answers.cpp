#include "tests/checker/answers.hpp"

#include <cstring>
#include <map>
#include <regex>

#include "ordo/io/text.hpp"

namespace ordo::testing {

checker::Judgement judged(const checker::Task& task, const std::string& answer) {
  return task.judge(lines_of({"answer", answer}));
}

checker::Judgement judged(const checker::Task& task, const std::vector<std::string>& lines) {
  return judged(task, shown(joined(lines, "\n")));
}

std::string feedback(const checker::Judgement& judgement) {
  std::string text;
  for (const checker::Finding& finding : judgement.findings) text += to_string(finding) + '\n';
  return text;
}

Hand::Hand()
    : braces_(choose(4)),
      letters_(choose(4)),
      empty_(choose(4)),
      arrow_(choose(6)),
      less_(choose(5)),
      marker_(choose(7)),
      space_(one_of<std::string>({" ", "", "\u00A0", "\t "})) {}

std::string Hand::name(const std::string& plain) const {
  if (letters_ == 1 && plain.size() == 1) return {static_cast<char>(std::toupper(plain[0]))};
  static const std::map<std::string, std::string> cyrillic = {
      {"a", "а"}, {"b", "В"}, {"c", "с"}, {"e", "е"}};
  if (letters_ == 2 && cyrillic.contains(plain)) return cyrillic.at(plain);
  return letters_ == 3 && braces_ != 3 ? "“" + plain + "”" : plain;
}

std::string Hand::set(std::vector<std::string> names) const {
  if (names.empty()) return std::vector<std::string>{"{}", "∅", "\\emptyset", "\\{ \\}"}[empty_];
  std::vector<std::string> typed;
  for (const Index i : any_permutation(names.size())) typed.push_back(name(names[i]));
  const std::string list = joined(typed, braces_ == 3 ? "" : ',' + space_);
  if (braces_ == 0) return '{' + list + '}';
  return braces_ == 1 ? "\\left\\{" + list + "\\right\\}" : list;
}

std::string Hand::concept_of(const ObjectSet& extent, const AttributeSet& intent) const {
  const std::string objects = set(names_of(extent));
  const std::string pair = objects + ',' + space_ + set(names_of(intent));
  return less_ == 0 ? pair : '(' + pair + ')';
}

std::string Hand::implication(const AttributeSet& premise, const AttributeSet& conclusion) const {
  const std::string arrow = std::vector<std::string>{"->", "→", "=>", "\\to ", "-->", "⇒"}[arrow_];
  const std::string left = set(names_of(premise));
  return left + space_ + arrow + space_ +
         set(names_of(any_flag() ? conclusion | premise : conclusion));
}

std::string Hand::cover(const std::string& lower, const std::string& upper) const {
  if (less_ == 0) return name(upper) + space_ + '>' + space_ + name(lower);
  if (less_ == 1) return '(' + name(lower) + ',' + space_ + name(upper) + ')';
  return name(lower) + space_ + std::vector<std::string>{"<", "≺", "\\prec "}[less_ - 2] + space_ +
         name(upper);
}

std::vector<std::string> Hand::page(const std::vector<std::string>& entries) const {
  std::vector<std::string> lines;
  for (const Index i : any_permutation(entries.size())) {
    const std::string number = std::to_string(lines.size() + 1);
    const std::vector<std::string> markers = {"",   "- ", "• ", number + ". ", number + ") ",
                                              "* ", ""};
    lines.push_back(markers[marker_] + (braces_ == 1 ? '$' + entries[i] + '$' : entries[i]));
  }
  if (marker_ == 6) {
    lines.insert(lines.begin(), "```text");
    lines.emplace_back("```");
  }
  return lines;
}

std::vector<std::string> names_in(const std::string& text) {
  std::vector<std::string> names = split(text, ' ');
  for (std::string& name : names)
    std::erase_if(name, [](char c) { return std::strchr(",{}()", c) != nullptr; });
  std::erase_if(names, [](const std::string& name) { return name.empty() || name == "and"; });
  return names;
}

std::vector<std::string> captures(const std::string& text, const std::string& pattern) {
  static std::map<std::string, std::regex> compiled;
  std::smatch match;
  std::regex_search(text, match, compiled.try_emplace(pattern, pattern).first->second);
  return {match.begin(), match.end()};
}

}  // namespace ordo::testing
