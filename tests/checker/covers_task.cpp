#include "tests/checker/answers.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

Relation covers_by_definition(const Poset& p) {
  return Relation::where(p.elements(), [&](Index a, Index b) { return naive::covers(p, a, b); });
}

checker::Judgement judged_covers(const Poset& p, const Relation& answer) {
  const Hand hand;
  std::vector<std::string> entries;
  for (const auto& [a, b] : answer.pairs()) entries.push_back(hand.cover(p.name(a), p.name(b)));
  return judged(checker::covers_task(p), hand.page(entries));
}

void check_cover_witness(const Poset& p, const Relation& answer, const checker::Finding& finding) {
  const auto element = [&](const std::string& name) { return p.elements().index(name); };
  if (OFTEN(finding.kind == "left-out")) {
    const Index a = element(captures(finding.message, R"(directly above (\w))").at(1));
    RC_ASSERT(!covers_by_definition(p).row(a).is_subset_of(answer.row(a)));
    return;
  }
  const auto parts = captures(finding.message, R"(^(\w) < (\w) is not a cover: (\w+))");
  const Index a = element(parts.at(1));
  const Index b = element(parts.at(2));
  RC_ASSERT(answer(a, b));
  if (OFTEN(finding.kind == "not-neighbours")) {
    RC_ASSERT(p.less(a, element(parts[3])) && p.less(element(parts[3]), b));
  } else if (OFTEN(finding.kind == "reversed")) {
    RC_ASSERT(p.less(b, a) && element(parts[3]) == b);
  } else if (OFTEN(finding.kind == "incomparable")) {
    RC_ASSERT(!p.less_equal(a, b) && !p.less_equal(b, a));
  } else {
    RC_ASSERT(a == b);
  }
}

RANDOM_PROPERTY("covers: the verdict and each witness agree with the definition") =
    [](const Poset& p) {
      const Relation right = covers_by_definition(p);
      const Relation answer = Relation::where(
          p.elements(), [&](Index a, Index b) { return right(a, b) != (choose(12) == 11); });
      const checker::Judgement judgement = judged_covers(p, answer);
      ASSERT_IFF(judgement.verdict == checker::Verdict::correct, answer == right);
      for (const checker::Finding& finding : judgement.findings) {
        if (finding.kind != "missing") check_cover_witness(p, answer, finding);
      }
    };

RANDOM_PROPERTY("covers: any spelling passes, and any single mutation is caught") =
    [](const Poset& p) {
      const Relation right = covers_by_definition(p);
      RC_ASSERT(judged_covers(p, right).credit == 1);
      for (const Index x : p.elements()) {
        const Index y = choose(p.size());
        const auto mutant = [&](Index a, Index b) { return right(a, b) != (a == x && b == y); };
        RC_ASSERT(judged_covers(p, Relation::where(p.elements(), mutant)).credit < 1);
      }
    };

TEST_CASE("covers: a chain stands for its steps, and the whole order earns nothing") {
  const checker::Task task = checker::covers_task(
      Poset::of_chains({{"a", "c", "e"}, {"a", "d", "e"}, {"b", "c"}, {"b", "d"}}));
  const std::string right = "a < c < e\ne > d > a\nb < c, b < d\n";
  CHECK(judged(task, right).verdict == checker::Verdict::correct);
  CHECK(judged(task, "a < c, d\nb < c, d\ne > c, d").verdict == checker::Verdict::correct);
  CHECK(judged(task, "≺ = {(a, c), (a, d), (b, c),\n(b, d), (c, e), (d, e)}").verdict ==
        checker::Verdict::correct);
  CHECK(judged(task, right + "a < e (transitive)").verdict == checker::Verdict::partial);
  CHECK(judged(task, right + "a < e").verdict == checker::Verdict::partial);
  CHECK(judged(task, right + "a < e\nb < e").credit == 0);
}

TEST_CASE("covers: an element that is a set may be written in any order") {
  const checker::Task task = checker::covers_task(Poset::of_chains({{"{}", "{a}", "{a, b}", "⊤"}}));
  CHECK(judged(task, R"($\emptyset \subset \{a\} ⊂ \{b,a\} < \top$)").verdict ==
        checker::Verdict::correct);
}

}  // namespace
}  // namespace ordo::testing
