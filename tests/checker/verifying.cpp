#include "tests/checker/verifying.hpp"

namespace ordo::testing {

Elements some_letters(std::size_t most) {
  std::vector<std::string> names = {"a", "b", "c", "d", "e", "f"};
  names.resize(1 + any_size(0, most - 1));
  return Elements(Names(names));
}

std::vector<checker::Finding> verify_list(const checker::Task& task, const Candidates& candidates) {
  const Hand hand;
  const auto judged_with = [&](Index flipped) {
    std::vector<std::string> entries;
    Index at = 0;
    for (const auto& [entry, is_wanted] : candidates) {
      if (is_wanted != (at++ == flipped)) entries.push_back(entry);
    }
    return judged(task, entries.empty() ? std::vector<std::string>{""} : hand.page(entries));
  };
  RC_ASSERT(judged(task, task.solution).credit == 1);
  RC_ASSERT(judged_with(candidates.size()).credit == 1);
  if (candidates.empty()) return {};
  const checker::Judgement mutated = judged_with(choose(candidates.size()));
  RC_ASSERT(mutated.credit < 1);
  return mutated.findings;
}

std::vector<checker::Finding> verify_answer(const checker::Task& task,
                                            const std::vector<std::string>& lines, bool is_right) {
  RC_ASSERT(task.solution.empty() || judged(task, task.solution).credit == 1);
  const checker::Judgement judgement = judged(task, lines);
  shown(feedback(judgement));
  ASSERT_IFF(judgement.credit == 1, is_right);
  RC_ASSERT(is_right || !judgement.findings.empty());
  return judgement.findings;
}

std::vector<std::string> witness_in(const std::vector<checker::Finding>& findings,
                                    const std::string& pattern) {
  for (const checker::Finding& finding : findings) {
    if (auto groups = captures(finding.message, pattern); !groups.empty()) return groups;
  }
  return {};
}

}  // namespace ordo::testing
