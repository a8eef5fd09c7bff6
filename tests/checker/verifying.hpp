#pragma once

#include <map>

#include "ordo/core/families.hpp"
#include "tests/checker/answers.hpp"

// What the tests of all tasks have in common.

namespace ordo::testing {

/// a, b, c, ...: at least one, and at most 6.
Elements some_letters(std::size_t most);

/// Entries that an answer might list, each with whether the definition wants it.
using Candidates = std::map<std::string, bool>;

/// Holds that the wanted entries pass in any layout, and that one entry more or fewer does not.
/// Returns the findings for that mutation, so that their witnesses can be checked.
std::vector<checker::Finding> verify_list(const checker::Task& task, const Candidates& candidates);

/// The same for a family of sets, or for the members of one set.
template <class Kind, class Test>
std::vector<checker::Finding> verify_family(const checker::Task& task, const Universe<Kind>& all,
                                            Test is_wanted) {
  const Hand hand;
  Candidates candidates;
  for (const Set<Kind>& set : subsets(all)) {
    if (is_wanted(set) || !set.empty()) candidates[hand.set(names_of(set))] = is_wanted(set);
  }
  return verify_list(task, candidates);
}

template <class Kind>
std::vector<checker::Finding> verify_members(const checker::Task& task, const Set<Kind>& wanted) {
  const Hand hand;
  RC_ASSERT(judged(task, hand.page({hand.set(names_of(wanted))})).credit == 1);
  if (wanted.universe().size() == 0) return {};
  const Index x = choose(wanted.universe().size());
  const checker::Judgement mutated = judged(
      task,
      hand.page({hand.set(names_of(wanted.contains(x) ? wanted.without(x) : wanted.with(x)))}));
  RC_ASSERT(mutated.credit < 1);
  return mutated.findings;
}

/// Holds that the stored solution passes, and that this answer does exactly if it is right.
std::vector<checker::Finding> verify_answer(const checker::Task& task,
                                            const std::vector<std::string>& lines, bool is_right);

/// The groups of the pattern in the first finding that has it; nothing if none has.
std::vector<std::string> witness_in(const std::vector<checker::Finding>& findings,
                                    const std::string& pattern);

}  // namespace ordo::testing
