#include <algorithm>

#include <fmt/format.h>

#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

// A relation expression: a letter, a sign after one part, or a sign between two.
struct Term {
  std::string sign;
  std::vector<Term> parts = {};
};
using Relations = std::map<std::string, Relation>;

std::string written_out(const Term& t, const std::map<std::string, std::string>& spelling = {}) {
  std::vector<std::string> parts;
  for (const Term& part : t.parts) {
    const std::string text = written_out(part, spelling);
    parts.push_back(part.parts.size() == 2 ? '(' + text + ')' : text);
  }
  const std::string sign = spelling.contains(t.sign) ? spelling.at(t.sign) : t.sign;
  return parts.size() == 2 ? joined(parts, sign) : joined(parts, "") + sign;
}

Relation meaning(const Term& t, const Relations& letters) {
  if (letters.contains(t.sign)) return letters.at(t.sign);
  const Elements& all = letters.begin()->second.elements();
  if (t.sign == "I") return Relation::where(all, std::equal_to<>());
  const Relation p = meaning(t.parts.front(), letters);
  const Relation q = t.parts.size() == 2 ? meaning(t.parts.back(), letters) : p;
  return Relation::where(all, [&](Index a, Index b) {
    if (t.sign == "⁻¹") return p(b, a);
    if (t.sign == "ᶜ") return !p(a, b);
    if (t.sign == "ᵀ") return naive::reaches(p, a, b);
    if (t.sign == " ∪ ") return p(a, b) || q(a, b);
    if (t.sign == " ∩ ") return p(a, b) && q(a, b);
    if (t.sign == " ∖ ") return p(a, b) && !q(a, b);
    return naive::exists(all, [&](Index z) { return p(a, z) && q(z, b); });  // · and ²
  });
}

RANDOM_PROPERTY("operation: the pairs are those of the definition") = [] {
  const Elements all = some_letters(4);
  const Relations letters = {{"R", any_relation(all)}};
  const Term r{"R"}, turned{"⁻¹", {r}}, other = one_of<Term>({turned, {"ᶜ", {r}}});
  const Term term = one_of<Term>({r,
                                  turned,
                                  {"ᶜ", {other}},
                                  {"ᵀ", {r}},
                                  {"ᵀ", {turned}},
                                  {"²", {r}},
                                  {" ∪ ", {r, turned}},
                                  {" ∩ ", {r, other}},
                                  {" ∖ ", {r, turned}},
                                  {"·", {r, other}},
                                  {"·", {other, r}}});
  const Relation result = meaning(term, letters);
  Candidates pairs;
  for (const Index a : all) {
    for (const Index b : all)
      pairs[fmt::format("({}, {})", all.name(a), all.name(b))] = {
          result(a, b), "look again at the pairs that start with " + all.name(a)};
  }
  const auto has = [&](const Term& t, const Said& w, Index first = 0) {
    return meaning(t, letters)(w(all, first), w(all, first + 1));
  };
  const auto part = [&](const std::string& text) {
    return term.parts.at(written_out(term.parts.at(0)) == text ? 0 : 1);
  };
  const auto lacks_middle = [&](const Said& w) {
    return w[3] == w[0] && w[5] == w[1] && !has({"·", {part(w[4]), part(w[6])}}, w);
  };
  const std::string start = "(_, _) is not in _: ",
                    product = "no z has (_, z) in _ and (z, _) in _";
  verify_list(checker::operation_task(letters.at("R"), written_out(term)), pairs,
              {{start + "(_, _) is not in _",
                CLAIMS(w[3] == w[1] && w[4] == w[0] && !has(part(w[5]), w, 3))},
               {start + product + ". The left factor comes first",
                CLAIMS(lacks_middle(w) && has({"·", {term.parts[1], term.parts[0]}}, w))},
               {start + product, lacks_middle},
               {start + "no route leads from the first to the second",
                CLAIMS(term.sign == "ᵀ" && !has(term, w))},
               {start + "no route of that length joins them", CLAIMS(!has({"²", {r}}, w))},
               {start + "it is in none of the parts",
                CLAIMS(!has(term.parts.at(0), w) && !has(term.parts.at(1), w))},
               {start + "it is not in _", CLAIMS(!has(part(w[3]), w))},
               {start + "it is in _", CLAIMS(has(part(w[3]), w))},
               {start + "it is not one of its pairs", CLAIMS(!has(term, w))},
               {"_ missing. Hint: _"}});
};

// The term with changes here and there, most of which keep its meaning.
Term reworded(Term t) {
  for (Term& part : t.parts) part = reworded(part);
  switch (choose(16)) {
    case 1: return {"⁻¹", {{"⁻¹", {t}}}};
    case 2: return {"·", {{"I"}, t}};
    case 3: return {" ∖ ", {t, {"ᶜ", {t}}}};
    case 4: return {t.sign, {t.parts.rbegin(), t.parts.rend()}};
    case 5: return {one_of<std::string>({"⁻¹", "ᵀ", "²"}), {t}};
    default: return t;
  }
}

Relation relation_listed(const Elements& all, const std::string& text) {
  const std::vector<std::string> names = names_in(text);
  Relation r(all);
  for (Index i = 0; i < names.size(); i += 2)
    r.insert(all.index(names[i]), all.index(names.at(i + 1)));
  return r;
}

// Whether the message shows a pair that is in one of the terms and not in the other.
bool tells_apart(const Term& with, const Term& without, const Said& w) {
  const Elements all(names_in(w[4]));
  const Relations letters = {{w[0], relation_listed(all, w[1])},
                             {w[2], relation_listed(all, w[3])}};
  return meaning(with, letters)(w(all, 5), w(all, 6)) &&
         !meaning(without, letters)(w(all, 5), w(all, 6));
}

RANDOM_PROPERTY("expression: what passes means the same, and what does not is shown not to") = [] {
  static const std::vector<Term> targets = {{"⁻¹", {{"·", {{"R"}, {"S"}}}}},
                                            {" ∩ ", {{"R"}, {"ᵀ", {{"S"}}}}},
                                            {"·", {{"F"}, {" ∪ ", {{"F"}, {"M"}}}}}};
  static const std::vector<checker::Task> tasks = {
      checker::expression_task(written_out(targets[0]), false),
      checker::expression_task(written_out(targets[1]), false),
      checker::expression_task(written_out(targets[2]), true)};
  const Index which = choose(targets.size());
  const Elements all = some_letters(4);
  const Term &target = targets[which], given = reworded(target);
  const std::string text = written_out(given, {{"·", one_of<std::string>({"·", " \\cdot ", " * "})},
                                               {"⁻¹", one_of<std::string>({"⁻¹", "^{-1}"})},
                                               {" ∪ ", one_of<std::string>({"∪", " \\cup "})}});
  const std::string start = "this means something else: with _ = _ and _ = _ on _, yours ";
  const checker::Judgement judgement = verify_feedback(
      tasks[which], {text},
      {{start + "holds (_, _), and should not", CLAIMS(tells_apart(given, target, w))},
       {start + "lacks (_, _), and should hold it", CLAIMS(tells_apart(target, given, w))}});
  RC_ASSERT(judgement.findings.empty() == (judgement.credit == 1));
  SUPPOSE(judgement.credit == 1 && which < 2);
  for ([[maybe_unused]] const Index trial : indices(5)) {
    const Relations letters = {{"R", any_relation(all)}, {"S", any_relation(all)}};
    RC_ASSERT(meaning(given, letters) == meaning(target, letters));
  }
};

TEST_CASE("expression: any way to say cousin passes") {
  const checker::Task task =
      checker::expression_task("(((F ∪ M)^2)⁻¹·(F ∪ M)^2) ∖ ((F ∪ M)⁻¹·(F ∪ M))", true);
  CHECK(judged(task, "((F ∪ M)⁻¹·(((F ∪ M)⁻¹·(F ∪ M)) ∖ I)·(F ∪ M)) ∖ (F⁻¹·F ∪ M⁻¹·M)").credit ==
        1);
  CHECK(judged(task, "(F ∪ M)⁻¹·(F ∪ M)").credit == 0);
}

}  // namespace
}  // namespace ordo::testing
