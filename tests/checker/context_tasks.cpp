#include <algorithm>

#include <fmt/format.h>

#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

RANDOM_PROPERTY("prime and closure: the sets of the definition") = [] {
  const Context k = any_small_context();
  const Objects& rows = k.objects();
  const Attributes& columns = k.attributes();
  const ObjectSet a = any_subset(rows);
  const AttributeSet b = any_subset(columns);
  const std::string lack = "_ does not belong: object _ does not have _";
  const auto is_hole = [&](const Said& w) { return !k.has(w(rows, 1), w(columns, 2)); };
  verify_members(checker::prime_task(k, a, false), columns, names_of(naive::prime(k, a)),
                 {{lack, CLAIMS(is_hole(w) && w[0] == w[2] && a.contains(w(rows, 1)))}});
  verify_members(checker::prime_task(k, b, false), rows, names_of(naive::prime(k, b)),
                 {{lack, CLAIMS(is_hole(w) && w[0] == w[1] && b.contains(w(columns, 2)))}});
  verify_members(
      checker::prime_task(k, a, true), rows, names_of(naive::prime(k, naive::prime(k, a))),
      {{lack + ", unlike all of _", CLAIMS(is_hole(w) && w[0] == w[1] && w.set(rows, 3) == a &&
                                           naive::prime(k, a).contains(w(columns, 2)))}});
  verify_members(checker::prime_task(k, b, true), columns, names_of(naive::closure(k, b)),
                 {{lack + ", though it has all of _",
                   CLAIMS(is_hole(w) && w[0] == w[2] && w.set(columns, 3) == b &&
                          naive::prime(k, b).contains(w(rows, 1)))}});
};

// What is kept must give every other row as an intersection, and none of its own.
template <class Kind>
bool is_least_generating(const Context& k, const Set<Kind>& kept) {
  const auto follows_from = [&](const Set<Kind>& others, Index x) {
    const auto own = naive::prime(k, kept.universe().at({x}));
    return naive::prime(k, naive::prime(k, own) & others) == own;
  };
  return naive::for_all(kept.universe(), [&](Index x) {
    return follows_from(kept.without(x), x) != kept.contains(x);
  });
}

template <class Kind>
Witnesses reduction_witnesses(const Context& k, const Set<Kind>& kept, const std::string& noun) {
  const auto crosses = [&](const Said& w, Index i) {
    return naive::prime(k, w.set(kept.universe(), i));
  };
  const auto is_kept = [&](const Said& w, Index i) { return kept.contains(w(kept.universe(), i)); };
  const auto is_lost = [&](Index x, std::size_t size) {
    const auto own = naive::prime(k, kept.universe().at({x}));
    const Set<Kind> twins = kept.universe().where(
        [&](Index y) { return naive::prime(k, kept.universe().at({y})) == own; });
    return own.size() == size && !twins.intersects(kept) &&
           naive::prime(k, naive::prime(k, own) - twins) != own;
  };
  return {
      {noun + " _ can go: it has every cross",
       [=](const Said& w) { return is_kept(w, 0) && crosses(w, 0).is_everything(); }},
      {noun + " _ can go: its crosses are just those common to _",
       [=](const Said& w) {
         return is_kept(w, 0) && crosses(w, 0) == crosses(w, 1) &&
                std::ranges::count(names_in(w[1]), w[0]) == 0;
       }},
      {noun + " _ can go: it has the same crosses as _",
       [=](const Said& w) {
         return is_kept(w, 0) && is_kept(w, 1) && w[0] != w[1] && crosses(w, 0) == crosses(w, 1);
       }},
      {"an " + noun + " with _ is gone, and is no intersection of larger ones", [=](const Said& w) {
         return naive::exists(~kept, [&](Index x) { return is_lost(x, w.number(0)); });
       }}};
}

RANDOM_PROPERTY("reduction: each least set of rows and columns that gives the others passes") = [] {
  const Context k = any_small_context();
  const checker::Task task = checker::reduction_task(k);
  const auto any_right = [&](const auto& side) {
    const auto right =
        naive::subsets_where(side, [&](const auto& kept) { return is_least_generating(k, kept); });
    return one_of(std::vector(right.begin(), right.end()));
  };
  const auto verify = [&](const ObjectSet& rows, const AttributeSet& columns) {
    Witnesses witnesses = reduction_witnesses(k, rows, "object");
    std::ranges::move(reduction_witnesses(k, columns, "attribute"), std::back_inserter(witnesses));
    verify_answer(task, {Hand().concept_of(rows, columns)},
                  is_least_generating(k, rows) && is_least_generating(k, columns), witnesses);
  };
  const ObjectSet rows = any_right(k.objects());
  const AttributeSet columns = any_right(k.attributes());
  verify(rows, columns);
  verify(any_subset(k.objects()), columns);
  verify(rows, any_subset(k.attributes()));
  verify(k.objects().all(), k.attributes().all());
};

std::pair<std::size_t, std::size_t> supports_of(const Context& k, const AttributeSet& x,
                                                const AttributeSet& y) {
  return {naive::prime(k, x).size(), naive::prime(k, x | y).size()};
}

RANDOM_PROPERTY("rules: those above both thresholds, with their measures") = [] {
  const Objects objects = Objects::numbered(4 + choose(4));
  const Attributes all(some_letters(3));
  const Context k = any_context(objects, all);
  const Hand hand;
  const auto is_rule = [](Pair counts) {
    return counts.second >= 2 && 3 * counts.second >= 2 * counts.first;
  };
  Candidates rules = {{"a -> a: support 2, confidence 1", {false}}};
  for (const AttributeSet& x : subsets(all)) {
    for (const AttributeSet& y : subsets(all)) {
      const auto [first, both] = supports_of(k, x, y);
      if (y.empty() || x.intersects(y) || first == 0) continue;
      const double share = static_cast<double>(both) / static_cast<double>(first);
      const auto confidence =
          one_of<std::string>({fmt::format("{}/{}", both, first), fmt::format("{:.2f}", share),
                               fmt::format("{:.0f}%", 100 * share)});
      const std::string rule = hand.implication(x, y);
      rules[fmt::format("{}: support {}, confidence {}", rule, both, confidence)] = {
          is_rule({first, both}),
          x.empty() ? "a premise may be empty" : fmt::format("look for one with support {}", both)};
      if (is_rule({first, both}))
        rules[rule + one_of<std::string>({"", ": support 9, confidence " + confidence,
                                          fmt::format(": support {}, confidence 0.1", both)})] = {
            false};
    }
  }
  const auto counts = [&](const Said& w) { return supports_of(k, w.set(all, 0), w.set(all, 1)); };
  const auto are_told = [&](const Said& w) { return counts(w) == Pair(w.number(2), w.number(3)); };
  const std::string told = ": of the _ with the premise, _ the conclusion too";
  verify_list(checker::rules_task(k, {2, 0.65}), rules,
              {{"{a} -> {} concludes nothing new", CLAIMS(w.entry().starts_with("a -> a:"))},
               {"_ -> _ is not frequent enough" + told, CLAIMS(are_told(w) && w.number(3) < 2)},
               {"_ -> _ is not confident enough" + told,
                CLAIMS(are_told(w) && 3 * w.number(3) < 2 * w.number(2))},
               {"_ -> _ is such a rule; add its support and confidence",
                CLAIMS(is_rule(counts(w)) && w.entry().find(':') == std::string::npos)},
               {"_ -> _ is such a rule, with another support" + told,
                CLAIMS(are_told(w) && is_rule(counts(w)) &&
                       w.entry().find("support 9") != std::string::npos)},
               {"_ -> _ is such a rule, with another confidence" + told,
                CLAIMS(are_told(w) && is_rule(counts(w)) && w.entry().ends_with("0.1"))},
               {"_ missing. Hint: a premise may be empty"},
               {"_ missing. Hint: look for one with support _"}});
};

}  // namespace
}  // namespace ordo::testing
