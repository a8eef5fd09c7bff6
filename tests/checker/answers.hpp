#pragma once

#include "checker/tasks/judgement.hpp"
#include "tests/support/generators.hpp"

// Made-up answers, in all the spellings that students use.

namespace ordo::testing {

checker::Judgement judged(const checker::Task& task, const std::string& answer);
checker::Judgement judged(const checker::Task& task, const std::vector<std::string>& lines);

/// Full marks, with no need of a person.
inline bool is_surely_right(const checker::Judgement& judgement) {
  return judgement.credit == 1 && !judgement.review;
}

/// The findings, one on a line.
std::string feedback(const checker::Judgement& judgement);

/// One way to write things down, drawn at random.
class Hand {
 public:
  Hand();

  std::string set(std::vector<std::string> names) const;
  std::string concept_of(const ObjectSet& extent, const AttributeSet& intent) const;
  std::string implication(const AttributeSet& premise, const AttributeSet& conclusion) const;
  std::string cover(const std::string& lower, const std::string& upper) const;
  /// The entries in some order, with bullets or numbers, and perhaps in a code fence.
  std::vector<std::string> page(const std::vector<std::string>& entries) const;

 private:
  std::string name(const std::string& plain) const;

  Index braces_, letters_, empty_, arrow_, less_, marker_;
  std::string space_;
};

/// The names in a text such as "a, b and c" or "{(a, b)}". Requires names without spaces.
std::vector<std::string> names_in(const std::string& text);

/// The groups of a regular expression, if it matches somewhere in the text; else nothing.
std::vector<std::string> captures(const std::string& text, const std::string& pattern);

}  // namespace ordo::testing
