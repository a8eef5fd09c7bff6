#include <algorithm>

#include <fmt/format.h>

#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

// The fewest lines to take out and put in, by the longest common subsequence.
std::size_t edits_between(const std::vector<Index>& a, const std::vector<Index>& b) {
  std::vector common(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (const Index i : indices(a.size())) {
    for (const Index j : indices(b.size()))
      common[i + 1][j + 1] =
          a[i] == b[j] ? common[i][j] + 1 : std::max(common[i][j + 1], common[i + 1][j]);
  }
  return a.size() + b.size() - 2 * common.back().back();
}

RANDOM_PROPERTY("blocks: credit goes by the distance to the nearest linear extension") = [] {
  const std::size_t n = 1 + some_letters(4).size();
  std::vector<checker::Block> blocks;
  Relation needs{Elements::numbered(n)};
  for (const Index i : indices(n)) {
    blocks.push_back({"Line " + std::to_string(i), any_subset(Elements::numbered(i)).members()});
    for (const Index earlier : blocks.back().after) needs.insert(earlier, i);
  }
  blocks.push_back({"Not Line 0", {}, "it is false"});  // it ends as a true line does
  const auto orders = naive::linear_extensions(Poset::generated_by(needs));
  std::vector<Index> given = any_flag() ? one_of(orders) : any_permutation(n + 1);
  if (choose(3) == 2) given.erase(given.begin() + static_cast<std::ptrdiff_t>(choose(n)));
  if (choose(4) == 3) given.push_back(one_of(given));
  std::size_t distance = 2 * n + 2;
  for (const auto& order : orders) distance = std::min(distance, edits_between(given, order));

  const checker::Task task = checker::blocks_task(blocks);
  std::vector<std::string> letter_of, lines;
  for (const checker::Block& block : blocks)
    letter_of.push_back(captures(task.guide, R"((\w)\. )" + block.text).at(1));
  const bool is_copied = any_flag();
  for (const Index i : given)
    lines.push_back(letter_of[i] + (is_copied ? ". " + blocks[i].text : ""));
  const Names letters(letter_of);
  const auto place = [&](Index block) { return std::ranges::find(given, block); };
  const auto rests_on = [&](Index block, Index earlier) {
    return block < n && naive::reaches(needs, earlier, block);
  };
  const ElementSet missing =
      needs.elements().where([&](Index i) { return place(i) == given.end(); });
  const auto is_loose_end = [&](Index i) {
    return !naive::exists(given, [&](Index j) { return rests_on(j, i); });
  };
  const checker::Judgement judgement = verify_answer(
      task, is_copied ? lines : std::vector{joined(lines, ", ")}, distance == 0,
      {{"_ does not belong: it is false", CLAIMS(w(letters, 0) == n && place(n) != given.end())},
       {"_ is there twice", CLAIMS(std::ranges::count(given, w(letters, 0)) == 2)},
       {"_ comes too early: it rests on _", CLAIMS(rests_on(w(letters, 0), w(letters, 1)) &&
                                                   place(w(letters, 0)) < place(w(letters, 1)))},
       {"_ missing. Hint: the argument is not finished",
        CLAIMS(w.number(0) == missing.size() && naive::exists(missing, is_loose_end))},
       {"_ missing. Hint: what does _ rest on?",
        CLAIMS(w.number(0) == missing.size() &&
               naive::exists(missing, [&](Index i) { return rests_on(w(letters, 1), i); }))}});
  RC_ASSERT(std::abs(judgement.credit - std::max(0.0, 1 - static_cast<double>(distance) /
                                                              static_cast<double>(n))) < 1e-9);
};

}  // namespace
}  // namespace ordo::testing
