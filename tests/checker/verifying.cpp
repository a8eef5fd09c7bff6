#include "tests/checker/verifying.hpp"

#include <algorithm>
#include <set>

#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"

namespace ordo::testing {
namespace {

using Lines = std::vector<std::string>;

// Each blank takes as little as it can.
bool fits(std::string_view pattern, std::string_view text, Lines& blanks) {
  const std::size_t fixed = std::min(pattern.find('_'), pattern.size());
  if (!text.starts_with(pattern.substr(0, fixed))) return false;
  if (fixed == pattern.size()) return text.size() == fixed;
  for (const Index end : indices(fixed + 1, text.size() + 1)) {
    blanks.emplace_back(text.substr(fixed, end - fixed));
    if (fits(pattern.substr(fixed + 1), text.substr(end), blanks)) return true;
    blanks.pop_back();
  }
  return false;
}

void verify_findings(const std::vector<checker::Finding>& findings, const Lines& answer,
                     const Witnesses& witnesses) {
  for (const Witness& witness : witnesses) note_condition(witness.message.c_str(), false);
  for (const checker::Finding& finding : findings) {
    Said said{{}, finding.line, answer};
    const auto witness = std::ranges::find_if(
        witnesses, [&](const Witness& w) { return fits(w.message, finding.message, said.blanks); });
    if (witness == witnesses.end()) RC_FAIL("no witness is listed for: " + finding.message);
    note_condition(witness->message.c_str(), true);
    if (witness->is_true && !witness->is_true(said)) RC_FAIL("this is false: " + finding.message);
  }
}

// At most so many of the wanted entries, or of the others, in any order.
Lines some_of(const Candidates& candidates, bool wanted, std::size_t most = SIZE_MAX) {
  Lines all, some;
  for (const auto& [entry, candidate] : candidates) {
    if (candidate.is_wanted == wanted) all.push_back(entry);
  }
  while (some.size() < most && !all.empty()) {
    std::swap(all[choose(all.size())], all.back());
    some.push_back(all.back());
    all.pop_back();
  }
  return some;
}

Lines or_none(const Lines& entries) { return entries.empty() ? Lines{"none"} : entries; }

void verify_leaving_out(const checker::Task& task, const Candidates& candidates, Lines kept,
                        const Witnesses& witnesses) {
  std::multiset<std::string> hints;
  // Two only if one stays, since "none" is also a way to write the empty set.
  for (Index left = kept.size() > 2 ? 1 + choose(2) : 1; left > 0; --left, kept.pop_back())
    hints.insert(candidates.at(kept.back()).hint);
  const checker::Judgement judgement = verify_feedback(task, or_none(kept), witnesses);
  const Lines said = captures(feedback(judgement), R"((\d+) \w+ (?:is|are) missing. Hint: (.*))");
  RC_ASSERT(judgement.credit < 1);
  RC_ASSERT(std::stoul(said.at(1)) == hints.size());
  RC_ASSERT(hints.contains(said.at(2)));
}

void verify_mixture(const checker::Task& task, const Candidates& candidates, Lines lines,
                    const Witnesses& witnesses) {
  lines.resize(choose(lines.size() + 1));
  const std::size_t right = lines.size();
  for (const std::string& entry : some_of(candidates, false, 8)) lines.push_back(entry);
  std::vector<checker::Finding> findings = judged(task, lines).findings;
  std::erase_if(findings, [](const checker::Finding& finding) { return finding.line == 0; });
  RC_ASSERT(findings.size() == lines.size() - right);
  for (const Index i : indices(findings.size())) RC_ASSERT(findings[i].line == right + i + 1);
  verify_findings(findings, lines, witnesses);
}

}  // namespace

Elements some_letters(std::size_t most) {
  const std::size_t first = any_size(0, most - 1);
  return Elements::lettered(1 + std::max(first, any_size(0, most - 1)));
}

Context any_small_context() {
  const Objects objects = Objects::numbered(some_letters(4).size());
  return any_context(objects, Attributes(some_letters(4)));
}

Lattice any_lettered_lattice() {
  const Lattice l = arbitrary<Lattice>();
  if (l.size() <= 9 && choose(4) > 0)
    return Lattice(Poset::where(Elements::lettered(l.size()),
                                [&](Index a, Index b) { return l.less_equal(a, b); }));
  // A middle layer between two bounds, of which two elements may be comparable.
  const std::size_t top = 1 + some_letters(5).size();
  const bool has_step = any_flag();
  return Lattice(Poset::where(Elements::lettered(top + 1), [&](Index a, Index b) {
    return a == b || a == 0 || b == top || (has_step && a == 1 && b == 2);
  }));
}

checker::Judgement verify_feedback(const checker::Task& task, const Lines& lines,
                                   const Witnesses& witnesses) {
  checker::Judgement judgement = judged(task, lines);
  shown(feedback(judgement));
  verify_findings(judgement.findings, lines, witnesses);
  return judgement;
}

checker::Judgement verify_answer(const checker::Task& task, const Lines& lines, bool is_right,
                                 const Witnesses& witnesses) {
  if (!task.solution.empty()) RC_ASSERT(judged(task, task.solution).credit == 1);
  checker::Judgement judgement = verify_feedback(task, lines, witnesses);
  ASSERT_IFF(judgement.credit == 1, is_right);
  RC_ASSERT(!judgement.review);
  RC_ASSERT(judgement.findings.empty() == is_right);
  return judgement;
}

void verify_list(const checker::Task& task, const Candidates& candidates, Witnesses witnesses) {
  const Hand hand;
  const Lines wanted = some_of(candidates, true);
  RC_ASSERT(judged(task, task.solution).credit == 1);
  const checker::Judgement listed = judged(task, hand.page(or_none(wanted)));
  RC_ASSERT(is_surely_right(listed));
  RC_ASSERT(judged(task, listed.read_as).read_as == listed.read_as);
  witnesses.push_back({"this _ is on line _ already, and counts once",
                       CLAIMS(w.answer.at(w.number(1) - 1) == w.entry())});
  for (const std::string& extra : some_of(candidates, false, 1)) {
    Lines lines = wanted;
    lines.push_back(extra);
    RC_ASSERT(judged(task, hand.page(lines)).credit < 1);
  }
  verify_mixture(task, candidates, wanted, witnesses);
  if (wanted.empty()) return;
  verify_leaving_out(task, candidates, wanted, witnesses);
  Lines repeating = wanted;
  repeating.push_back(one_of(wanted));
  RC_ASSERT(verify_feedback(task, repeating, witnesses).credit == 1);
}

void verify_family(const checker::Task& task, const Elements& all,
                   const std::function<bool(const ElementSet&)>& is_wanted, Witnesses witnesses) {
  const Hand hand;
  Candidates candidates;
  for (const ElementSet& set : subsets(all)) {
    candidates[hand.set(names_of(set))] = {
        is_wanted(set),
        set.empty() ? "a set may be empty" : "look for one of " + counted(set.size(), "element")};
  }
  witnesses.push_back({"_ missing. Hint: look for one of _"});
  verify_list(task, candidates, witnesses);
}

void verify_members(const checker::Task& task, const Names& all, const Lines& wanted,
                    Witnesses witnesses) {
  const Hand hand;
  const ElementSet right = Elements(all).named(wanted);
  const Index x = choose(all.size());
  for (const ElementSet& given :
       {right, right.contains(x) ? right.without(x) : right.with(x), any_subset(Elements(all))}) {
    witnesses.push_back({"_ missing. Hint: _", CLAIMS(w.number(0) == (right - given).size())});
    const checker::Judgement judgement =
        verify_answer(task, hand.page({hand.set(names_of(given))}), given == right, witnesses);
    RC_ASSERT(judgement.findings.size() ==
              (given - right).size() + (right.is_subset_of(given) ? 0 : 1));
    witnesses.pop_back();
  }
}

void verify_examples(const std::string& kind, const Lines& lines,
                     const std::map<std::string, bool>& properties, Witnesses reasons) {
  for (Witness& reason : reasons) {
    if (!reason.message.starts_with('"'))
      reason.message.insert(0, "\"_\" should hold of your example, and does not: ");
  }
  reasons.push_back(
      {"\"_\" should fail for your example, and it holds", CLAIMS(properties.at(w[0]))});
  const Lines page = Hand().page(lines);
  for (const auto& [property, has] : properties) {
    verify_answer(checker::example_task(kind, {property}, {}), page, has, reasons);
    verify_answer(checker::example_task(kind, {}, {property}), page, !has, reasons);
  }
}

}  // namespace ordo::testing
