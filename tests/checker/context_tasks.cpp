#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/tasks.hpp"
#include "ordo/fca/scaling.hpp"
#include "ordo/io/text.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

Context any_small_context() {
  return any_context(Objects::numbered(1 + choose(4)), Attributes(some_letters(4)));
}

ManyValuedContext any_table() {
  const Attributes attributes(some_letters(3));
  std::vector<std::vector<ManyValuedContext::Value>> rows(1 + choose(4));
  for (auto& row : rows) {
    while (row.size() < attributes.size()) row.emplace_back(std::to_string(choose(3)));
  }
  return {Objects::numbered(rows.size(), "g"), attributes, rows};
}

void check_lack(const Context& k, const std::vector<checker::Finding>& findings) {
  const auto w = witness_in(findings, R"(object (\d) does not have (\w))");
  if (OFTEN(!w.empty()))
    RC_ASSERT(!k.intent_of(k.objects().index(w[1])).contains(k.attributes().index(w[2])));
}

RANDOM_PROPERTY("prime and closure: the sets of the definition") = [] {
  const Context k = any_small_context();
  const ObjectSet a = any_subset(k.objects());
  const AttributeSet b = any_subset(k.attributes());
  check_lack(k, verify_members(checker::prime_task(k, a, false), naive::prime(k, a)));
  check_lack(k, verify_members(checker::prime_task(k, b, false), naive::prime(k, b)));
  check_lack(k, verify_members(checker::prime_task(k, b, true), naive::closure(k, b)));
};

RANDOM_PROPERTY("direct-basis and generator-basis: the premises of the definitions") = [] {
  const Context k = any_small_context();
  const Hand hand;
  const bool is_direct = any_flag();
  Candidates candidates;
  for (const AttributeSet& a : subsets(k.attributes())) {
    const AttributeSet closed = naive::closure(k, a);
    AttributeSet from_parts = a;
    for (const Index n : a) from_parts |= naive::closure(k, a.without(n));
    const bool is_minimal =
        naive::for_all(a, [&](Index n) { return naive::closure(k, a.without(n)) != closed; });
    if (closed != a)
      candidates[hand.implication(a, closed - a)] = is_direct ? closed != from_parts : is_minimal;
  }
  verify_list(is_direct ? checker::direct_basis_task(k) : checker::generator_basis_task(k),
              candidates);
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

RANDOM_PROPERTY("reduction: each least set of rows and columns that gives the others passes") = [] {
  const Context k = any_small_context();
  const auto any_kept = [&](const auto& side) {
    const auto right =
        naive::subsets_where(side, [&](const auto& kept) { return is_least_generating(k, kept); });
    return choose(3) == 2 ? any_subset(side) : one_of(std::vector(right.begin(), right.end()));
  };
  const ObjectSet rows = any_kept(k.objects());
  const AttributeSet columns = any_kept(k.attributes());
  const auto w =
      witness_in(verify_answer(checker::reduction_task(k), {Hand().concept_of(rows, columns)},
                               is_least_generating(k, rows) && is_least_generating(k, columns)),
                 R"(attribute (\w) can go: its crosses are just those common to (.*))");
  if (!w.empty())
    RC_ASSERT(naive::prime(k, k.attributes().named({w[1]})) ==
              naive::prime(k, k.attributes().named(names_in(w[2]))));
};

RANDOM_PROPERTY("scaling: each row holds the thresholds that its values meet") = [] {
  const ManyValuedContext table = any_table();
  Candidates rows;
  for (const Index g : table.objects()) {
    std::vector<std::string> met;
    for (const Index m : table.attributes()) {
      for (const std::string& v : table.values_of(m)) {
        if (table.value(g, m) <= v)
          met.push_back(table.attributes().name(m) + one_of<std::string>({"≤", "<=", " \\le "}) +
                        v);
      }
    }
    rows[table.objects().name(g) + ": {" + joined(met, ", ") + '}'] = true;
    met.pop_back();
    rows[table.objects().name(g) + ": {" + joined(met, ", ") + '}'] = false;
  }
  verify_list(checker::scaling_task(scaled(table, Scale::ordinal)), rows);
};

RANDOM_PROPERTY("dependencies: each valid and complete set passes") = [] {
  const ManyValuedContext table = any_table();
  const auto agree = [&](Index g, Index h, const AttributeSet& on) {
    return naive::for_all(on, [&](Index m) { return table.value(g, m) == table.value(h, m); });
  };
  const auto determines = [&](const AttributeSet& x, Index m) {
    return naive::for_all_pairs(table.objects(), [&](Index g, Index h) {
      return !agree(g, h, x) || agree(g, h, x.with(m));
    });
  };
  const Hand hand;
  Implications given;
  std::vector<std::string> lines;
  for (const AttributeSet& x : subsets(table.attributes())) {
    for (const Index m : ~x) {
      if (determines(x, m) ? choose(5) == 4 : choose(16) < 15) continue;
      given.push_back({x, table.attributes().at({m})});
      lines.push_back(hand.implication(x, given.back().conclusion));
    }
  }
  const bool is_right = naive::for_all(subsets(table.attributes()), [&](const AttributeSet& x) {
    return naive::closure(given, x) ==
           table.attributes().where([&](Index m) { return determines(x, m); });
  });
  const auto w = witness_in(
      verify_answer(checker::dependencies_task(table),
                    hand.page(lines.empty() ? std::vector<std::string>{"none"} : lines), is_right),
      R"(rows (\w+) and (\w+) agree on (.*) and differ on (\w))");
  if (!OFTEN(!w.empty())) return;
  const Index g = table.objects().index(w[1]), h = table.objects().index(w[2]);
  RC_ASSERT(agree(g, h, table.attributes().named(names_in(w[3]))) &&
            !agree(g, h, table.attributes().named({w[4]})));
};

RANDOM_PROPERTY("rules: those above both thresholds, with their measures") = [] {
  const Context k = any_context(Objects::numbered(2 + choose(4)), Attributes(some_letters(3)));
  const Hand hand;
  Candidates rules;
  for (const AttributeSet& x : subsets(k.attributes())) {
    for (const AttributeSet& y : subsets(k.attributes())) {
      const std::size_t both = naive::prime(k, x | y).size(), first = naive::prime(k, x).size();
      if (y.empty() || x.intersects(y) || first == 0) continue;
      const double share = static_cast<double>(both) / static_cast<double>(first);
      const auto confidence =
          one_of<std::string>({fmt::format("{}/{}", both, first), fmt::format("{:.2f}", share),
                               fmt::format("{:.0f}%", 100 * share)});
      rules[fmt::format("{}: support {}, confidence {}", hand.implication(x, y), both,
                        confidence)] = both >= 2 && 2 * both >= first;
    }
  }
  verify_list(checker::rules_task(k, {2, 0.5}), rules);
};

RANDOM_PROPERTY("derivation: a step passes exactly if one rule gives it") = [] {
  const Attributes all(some_letters(4));
  const Implications given = {any_implication(all), any_implication(all)};
  const AttributeSet premise = any_subset(all);
  const Implication goal{premise, one_of<AttributeSet>({given[0].conclusion, given[1].conclusion,
                                                        premise, naive::closure(given, premise)})};
  SUPPOSE(goal.conclusion.is_subset_of(naive::closure(given, premise)));
  const bool is_one_step =
      premise == goal.conclusion || naive::exists(subsets(all), [&](const AttributeSet& z) {
        return !naive::for_all_pairs(given, [&](const Implication& a, const Implication& b) {
          return (a.premise | z) != premise ||
                 (a.conclusion != goal.conclusion &&
                  (b.premise != (a.conclusion | z) || b.conclusion != goal.conclusion));
        });
      });
  const Hand hand;
  verify_answer(checker::derivation_task({all, given}, goal),
                {hand.set(names_of(premise)) + " -> " + hand.set(names_of(goal.conclusion))},
                is_one_step);
};

struct TraceRow {
  std::string from, added, closure;
  bool passes;
};

template <class Kind>
TraceRow test_of(const Context& k, const Set<Kind>& from, Index added) {
  const Set<Kind> closure = naive::prime(k, naive::prime(k, from.with(added)));
  return {to_string(from), from.universe().name(added), to_string(closure),
          (closure - from).first() == added};
}

void add_cbo_rows(const Context& k, const ObjectSet& extent, Index first,
                  std::vector<TraceRow>& rows) {
  for (const Index g : indices(first, k.objects().size())) {
    if (extent.contains(g)) continue;
    rows.push_back(test_of(k, extent, g));
    if (rows.back().passes)
      add_cbo_rows(k, naive::prime(k, naive::prime(k, extent.with(g))), g + 1, rows);
  }
}

std::vector<TraceRow> next_closure_rows(const Context& k) {
  std::vector<TraceRow> rows;
  for (AttributeSet a = naive::closure(k, k.attributes().none()); !a.is_everything();) {
    for (const Index m : indices_downward(k.attributes().size())) {
      if (a.contains(m)) continue;
      const AttributeSet before = a & k.attributes().where([&](Index n) { return n < m; });
      rows.push_back(test_of(k, before, m));
      if (!rows.back().passes) continue;
      a = naive::closure(k, before.with(m));
      break;
    }
  }
  return rows;
}

RANDOM_PROPERTY("cbo-trace and next-closure-trace: the first wrong step is marked") = [] {
  const Context k = any_small_context();
  const bool is_cbo = any_flag();
  std::vector<TraceRow> rows = is_cbo ? std::vector<TraceRow>() : next_closure_rows(k);
  if (is_cbo) add_cbo_rows(k, naive::prime(k, k.attributes().all()), 0, rows);
  SUPPOSE(!rows.empty());
  const Index wrong = choose(2 * rows.size());
  std::vector<std::string> lines;
  for (const auto& [from, added, closure, passes] : rows)
    lines.push_back(joined({from, added, closure, passes != (lines.size() == wrong) ? "yes" : "no"},
                           one_of<std::string>({" | ", "\t", ", "})));
  const auto findings = verify_answer(
      is_cbo ? checker::cbo_trace_task(k, false) : checker::next_closure_trace_task(k), lines,
      wrong >= rows.size());
  if (wrong < rows.size()) RC_ASSERT(findings.at(0).line == wrong + 1);
};

RANDOM_PROPERTY("linclosure-trace: attributes may be taken in any order") = [] {
  const Attributes all(some_letters(4));
  const Implications given = {any_implication(all), any_implication(all)};
  const AttributeSet start = any_subset(all);
  AttributeSet x = start, taken = all.none();
  const Index wrong = choose(5);
  std::vector<std::string> lines;
  for (std::string name = "start";;) {
    std::string counters;
    for (const auto& [premise, conclusion] : given) {
      counters += std::to_string((premise - taken).size() + (lines.size() == wrong ? 1 : 0)) + ' ';
      if (premise.is_subset_of(taken)) x |= conclusion;
    }
    lines.push_back(joined({name, counters, to_string(x), to_string(x - taken)}, " | "));
    if (x == taken) break;
    const Index next = one_of((x - taken).members());
    taken.insert(next);
    name = all.name(next);
  }
  const auto findings = verify_answer(checker::linclosure_trace_task({all, given}, start), lines,
                                      wrong >= lines.size());
  if (wrong < lines.size()) RC_ASSERT(findings.at(0).line == wrong + 1);
};

}  // namespace
}  // namespace ordo::testing
