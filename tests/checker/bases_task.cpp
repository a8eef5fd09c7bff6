#include "checker/tasks/tasks.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "tests/checker/answers.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

Implications basis_by_definition(const Context& k) {
  Implications basis;
  for (const AttributeSet& p : naive::pseudo_intents(k))
    basis.push_back({p, naive::closure(k, p) - p});
  return basis;
}

bool is_the_basis(const Context& k, Implications answer) {
  const Implications basis = basis_by_definition(k);
  for (auto& [premise, conclusion] : answer) conclusion -= premise;
  return naive::for_all(answer, [&](auto& i) { return std::ranges::count(basis, i) > 0; }) &&
         naive::for_all(basis, [&](auto& i) { return std::ranges::count(answer, i) > 0; });
}

checker::Judgement judged_basis(const Context& k, const Implications& answer) {
  const Hand hand;
  std::vector<std::string> entries;
  for (const auto& [premise, conclusion] : answer)
    entries.push_back(hand.implication(premise, conclusion));
  return judged(checker::canonical_basis_task(k), hand.page(entries));
}

void check_basis_witness(const Context& k, const checker::Finding& finding) {
  const auto set = [&](const std::string& text) { return k.attributes().named(names_in(text)); };
  const auto parts = captures(finding.message, R"(^(\{[^}]*\}) -> (\{[^}]*\}) .*: (.*)$)");
  const AttributeSet premise = set(parts.at(1));
  const AttributeSet conclusion = set(parts.at(2));
  const std::string& reason = parts.at(3);
  if (OFTEN(finding.kind == "not-valid")) {
    const auto said = captures(reason, R"(^object (\w) (?:has (.*) but )?lacks (.*)$)");
    const AttributeSet& row = k.intent_of(k.objects().index(said.at(1)));
    RC_ASSERT(set(said[2]) == premise && premise.is_subset_of(row));
    RC_ASSERT(set(said[3]).is_subset_of(conclusion - row) && !set(said[3]).empty());
  } else if (OFTEN(finding.kind == "not-pseudo-intent")) {
    const Index m = k.attributes().index(captures(reason, R"(must hold (\w) too)").at(1));
    const auto named = captures(reason, R"(pseudo-intent (\{.*\}))");
    RC_ASSERT(!premise.contains(m));
    RC_ASSERT(naive::exists(naive::pseudo_intents(k), [&](const AttributeSet& q) {
      return q.is_proper_subset_of(premise) && naive::closure(k, q).contains(m) &&
             (named.empty() || q == set(named[1]));
    }));
  } else if (OFTEN(finding.kind == "short-conclusion")) {
    const Index m = k.attributes().index(captures(reason, R"((\w)$)").at(1));
    RC_ASSERT(naive::pseudo_intents(k).contains(premise));
    RC_ASSERT((naive::closure(k, premise) - premise - conclusion).contains(m));
  } else {
    RC_ASSERT(finding.kind == "trivial" && conclusion.is_subset_of(premise));
  }
}

RANDOM_PROPERTY("canonical-basis: the verdict and each witness agree with the definition") =
    [](const Context& k) {
      Implications answer = basis_by_definition(k);
      if (any_flag()) std::erase_if(answer, [](const Implication&) { return choose(4) == 3; });
      if (!answer.empty() && any_flag()) answer[0].conclusion = any_subset(answer[0].conclusion);
      for (Index extra = choose(3); extra > 0; --extra) {
        const AttributeSet premise = any_subset(k.attributes());
        answer.push_back(
            {premise, any_flag() ? naive::closure(k, premise) : any_subset(k.attributes())});
      }
      const checker::Judgement judgement = judged_basis(k, answer);
      ASSERT_IFF(judgement.verdict == checker::Verdict::correct, is_the_basis(k, answer));
      for (const checker::Finding& finding : judgement.findings) {
        if (finding.line > 0 && finding.kind != "repeated") check_basis_witness(k, finding);
      }
    };

RANDOM_PROPERTY("canonical-basis: any spelling passes, and any single mutation is caught") =
    [](const Context& k) {
      const Implications right = basis_by_definition(k);
      RC_ASSERT(judged_basis(k, right).credit == 1);
      SUPPOSE(!right.empty());
      const Index at = choose(right.size());
      for (const Index m : k.attributes()) {
        for (const auto side : {&Implication::premise, &Implication::conclusion}) {
          Implications answer = right;
          AttributeSet& set = answer[at].*side;
          set = set.contains(m) ? set.without(m) : set.with(m);
          ASSERT_IFF(judged_basis(k, answer).credit == 1, is_the_basis(k, answer));
        }
      }
    };

TEST_CASE("canonical-basis: the premises that Section 5.7.2 lists are not accepted") {
  const checker::Task task = checker::canonical_basis_task(shapes_context());
  CHECK(judged(task, "b -> c\ncd -> b\nabc -> d").verdict == checker::Verdict::correct);
  CHECK_THAT(feedback(judged(task, "b -> c\ncd -> b\nab -> cd")),
             mentions("line 3: {a, b} -> {c, d} holds, but its premise is not a pseudo-intent: it "
                      "holds the pseudo-intent {b} of line 1, so it must hold c too"));
  CHECK(judged(task, "Premise -> Conclusion\nb -> c\ncd -> b\nabc -> d\na \\not\\to b").credit ==
        1);
  CHECK_THAT(feedback(judged(task, "ab -> cd")), !mentions("{b}"));
}

TEST_CASE("canonical-basis: an empty basis is answered by nothing") {
  const checker::Task task = checker::canonical_basis_task(contranominal_context(3));
  for (const std::string answer : {"", "none", "∅", "$\\emptyset$"})
    CHECK(judged(task, answer).credit == 1);
  CHECK(judged(task, "a -> b").verdict == checker::Verdict::wrong);
  CHECK(judged(task, "no idea").verdict == checker::Verdict::unreadable);
}

}  // namespace
}  // namespace ordo::testing
