#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/tasks.hpp"
#include "ordo/relations/operations.hpp"
#include "ordo/relations/paths.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

std::string in_a_row(const Poset& p, const std::vector<Index>& order) {
  return to_string(order, p.elements(), one_of<std::string>({", ", " < ", " ", " \\prec "}));
}

Lattice any_lettered_lattice() {
  const Lattice l = arbitrary<Lattice>();
  std::vector<std::string> names;
  for (const Index i : indices(l.size())) names.emplace_back(1, static_cast<char>('a' + i));
  return Lattice(
      Poset::where(Elements(Names(names)), [&](Index a, Index b) { return l.less_equal(a, b); }));
}

RANDOM_PROPERTY("linear-extension: each one passes, and any other order is shown a pair") = [] {
  const Poset p = any_poset(some_letters(5));
  const std::vector<Index> order = any_permutation(p.size());
  const auto w =
      witness_in(verify_answer(checker::linear_extension_task(p), Hand().page({in_a_row(p, order)}),
                               std::ranges::count(naive::linear_extensions(p), order) > 0),
                 R"((\w) comes before (\w),)");
  if (!OFTEN(!w.empty())) return;
  const Index first = p.elements().index(w[1]), second = p.elements().index(w[2]);
  RC_ASSERT(p.less(second, first) &&
            std::ranges::find(order, first) < std::ranges::find(order, second));
};

RANDOM_PROPERTY("ideals: the sets that are closed downward, and no others") = [] {
  const Poset p = any_poset(some_letters(5));
  const auto w =
      witness_in(verify_family(checker::ideals_task(p), p.elements(),
                               [&](const ElementSet& set) { return naive::is_ideal(p, set); }),
                 R"((\{.*\}) is no ideal: it holds (\w) and not (\w))");
  if (!OFTEN(!w.empty())) return;
  const ElementSet set = p.elements().named(names_in(w[1]));
  const Index in = p.elements().index(w[2]), out = p.elements().index(w[3]);
  RC_ASSERT(set.contains(in) && !set.contains(out) && p.less(out, in));
};

RANDOM_PROPERTY("antichain: each largest one passes") = [] {
  const Poset p = any_poset(some_letters(5));
  const ElementSet set = any_subset(p.elements());
  const auto w =
      witness_in(verify_answer(checker::antichain_task(p), {Hand().set(names_of(set))},
                               naive::is_antichain(p, set) && set.size() == naive::width(p)),
                 R"((\w) < (\w))");
  if (OFTEN(!w.empty()))
    RC_ASSERT(p.less(p.elements().index(w[1]), p.elements().index(w[2])) &&
              p.elements().named({w[1], w[2]}).is_subset_of(set));
};

RANDOM_PROPERTY("chain-partition: each one with the fewest chains passes") = [] {
  const Poset p = any_poset(some_letters(5));
  std::vector<std::string> lines;
  bool are_chains = true;
  const Partition partition = any_partition(p.elements());
  for (const ElementSet& block : partition.blocks()) {
    std::vector<Index> chain = block.members();
    std::ranges::sort(chain, {}, [&](Index x) { return p.down(x).size(); });
    are_chains = are_chains && naive::for_all(indices(1, chain.size()), [&](Index i) {
                   return p.less(chain[i - 1], chain[i]);
                 });
    lines.push_back(in_a_row(p, chain));
  }
  const auto w = witness_in(verify_answer(checker::chain_partition_task(p), Hand().page(lines),
                                          are_chains && lines.size() == naive::width(p)),
                            R"((\w) and (\w) are incomparable)");
  if (OFTEN(!w.empty())) RC_ASSERT(naive::is_antichain(p, p.elements().named({w[1], w[2]})));
};

RANDOM_PROPERTY("realizer: each one with the fewest orders passes") = [] {
  const Poset p = any_poset(some_letters(4));
  const auto extensions = naive::linear_extensions(p);
  std::vector<Map> places;
  for (const auto& order : extensions) places.push_back(inverse_permutation(order));
  std::set<Index> chosen;
  for ([[maybe_unused]] const Index i : indices(1 + choose(3)))
    chosen.insert(choose(extensions.size()));
  const auto is_always_before = [&](Index a, Index b) {
    return naive::for_all(chosen, [&](Index i) { return places[i][a] <= places[i][b]; });
  };
  std::vector<std::string> lines;
  for (const Index i : chosen) lines.push_back(in_a_row(p, extensions[i]));
  const bool is_right =
      Relation::where(p.elements(), is_always_before) == p.order() &&
      chosen.size() == std::max<std::size_t>(1, naive::fewest_that_realize(p, places));
  const auto w = witness_in(verify_answer(checker::realizer_task(p), Hand().page(lines), is_right),
                            R"(yet (\w) comes before (\w))");
  if (OFTEN(!w.empty()))
    RC_ASSERT(is_always_before(p.elements().index(w[1]), p.elements().index(w[2])) &&
              naive::is_antichain(p, p.elements().named({w[1], w[2]})));
};

RANDOM_PROPERTY("diagram: on a grid, the verdict is that of Definition 3.8") = [] {
  const Poset p = any_poset(some_letters(5));
  std::vector<long> x, y;
  std::vector<std::string> lines;
  for (const Index a : p.elements()) {
    x.push_back(static_cast<long>(choose(3)) - 1);
    y.push_back(static_cast<long>(choose(8) == 7 ? choose(4) : p.down(a).size()));
    lines.push_back(fmt::format(
        fmt::runtime(one_of<std::string>({"{}: ({}, {})", "{} = ({}.0; {})", "{} {} {}"})),
        p.name(a), x[a], y[a]));
  }
  const auto runs_through = [&](Index a, Index b, Index c) {
    return (x[b] - x[a]) * (y[c] - y[a]) == (y[b] - y[a]) * (x[c] - x[a]) &&
           (x[a] - x[c]) * (x[b] - x[c]) + (y[a] - y[c]) * (y[b] - y[c]) <= 0;
  };
  const bool is_right = naive::for_all_triples(p.elements(), [&](Index a, Index b, Index c) {
    return (a == b || x[a] != x[b] || y[a] != y[b]) &&
           (!naive::covers(p, a, b) ||
            (y[a] < y[b] && (c == a || c == b || !runs_through(a, b, c))));
  });
  const auto findings = verify_answer(checker::diagram_task(p), Hand().page(lines), is_right);
  const auto at = [&](const std::string& name) { return p.elements().index(name); };
  if (const auto w = witness_in(findings, R"((\w) covers (\w), so)"); OFTEN(!w.empty()))
    RC_ASSERT(naive::covers(p, at(w[2]), at(w[1])) && y[at(w[1])] <= y[at(w[2])]);
  if (const auto w = witness_in(findings, R"(from (\w) to (\w) runs through (\w))"); !w.empty())
    RC_ASSERT(runs_through(at(w[1]), at(w[2]), at(w[3])));
};

RANDOM_PROPERTY("all-posets: any labelling of each type passes, and each type is needed") = [] {
  static const checker::Task task = checker::all_posets_task(3);
  const Elements all(Names{"a", "b", "c"});
  std::map<std::vector<Pair>, std::vector<std::string>> by_type;
  for (const Relation& order : naive::partial_orders(all)) {
    std::set<std::vector<Pair>> images;
    for (const Map& f : permutations(3))
      images.insert(
          Relation::where(all, [&](Index a, Index b) { return order(f[a], f[b]); }).pairs());
    by_type[*images.begin()].push_back(to_string(Poset(order)));
  }
  Candidates candidates = {{"a < b < c < d", false}, {"a < b, b < a", false}};
  for (const auto& [type, texts] : by_type) candidates[one_of(texts)] = true;
  verify_list(task, candidates);
};

RANDOM_PROPERTY("meets-and-joins: the bounds of the definition, or none") = [] {
  const Poset p = any_poset(some_letters(5));
  const Index a = choose(p.size()), b = choose(p.size());
  Candidates claims;
  for (const bool is_join : {true, false}) {
    const std::string question = fmt::format(
        fmt::runtime(is_join ? one_of<std::string>({"{} ∨ {}", "{} \\vee {}", "sup{{{}, {}}}"})
                             : one_of<std::string>({"{} ∧ {}", "{} /\\ {}", "inf({}, {})"})),
        p.name(a), p.name(b));
    const auto is_bound = [&](Index x) {
      return (is_join ? naive::is_supremum : naive::is_infimum)(p, p.elements().at({a, b}), x);
    };
    for (const Index x : p.elements()) claims[question + " = " + p.name(x)] = is_bound(x);
    claims[question + " = none"] = !naive::exists(p.elements(), is_bound);
  }
  const auto w = witness_in(verify_list(checker::meets_and_joins_task(p, {{a, b}}), claims),
                            R"(: (\w) is not above (\w))");
  if (OFTEN(!w.empty()))
    RC_ASSERT(!p.less_equal(p.elements().index(w[2]), p.elements().index(w[1])));
};

bool is_distributive_at(const Lattice& l, Index x, Index y, Index z) {
  return l.meet(x, l.join(y, z)) == l.join(l.meet(x, y), l.meet(x, z));
}

RANDOM_PROPERTY("pentagon-or-diamond: each sublattice of five that is not distributive passes") =
    [] {
      const Lattice l = any_lettered_lattice();
      const auto is_distributive_on = [&](const ElementSet& set) {
        return naive::for_all_triples(
            set, [&](Index x, Index y, Index z) { return is_distributive_at(l, x, y, z); });
      };
      std::vector<Index> five = any_permutation(l.size());
      five.resize(any_flag() ? std::min<std::size_t>(5, l.size()) : 0);
      const ElementSet set = l.elements().at(five);
      const bool is_closed = naive::for_all_pairs(set, [&](Index x, Index y) {
        return set.contains(l.join(x, y)) && set.contains(l.meet(x, y));
      });
      const auto w = witness_in(
          verify_answer(checker::pentagon_or_diamond_task(l), {Hand().set(names_of(set))},
                        set.empty() ? is_distributive_on(l.elements().all())
                                    : is_closed && !is_distributive_on(set)),
          R"(the (\w+) of (.*) is (\w), which)");
      if (OFTEN(!w.empty()))
        RC_ASSERT((w[1] == "join" ? naive::is_supremum : naive::is_infimum)(
            l.poset(), l.elements().named(names_in(w[2])), l.elements().index(w[3])));
    };

RANDOM_PROPERTY("irreducibles: the elements that are no join of smaller ones") = [] {
  const Lattice l = any_lettered_lattice();
  const Poset& p = l.poset();
  const ElementSet wanted =
      p.elements().where([&](Index x) { return !naive::is_supremum(p, p.down(x).without(x), x); });
  const auto w = witness_in(verify_members(checker::irreducibles_task(l, true), wanted),
                            R"((\w) does not belong: it is the join of (.*))");
  if (OFTEN(!w.empty()))
    RC_ASSERT(naive::is_supremum(p, p.elements().named(names_in(w[2])), p.elements().index(w[1])));
};

RANDOM_PROPERTY("values: any elements that make the formula true pass") = [] {
  const Lattice l = any_lettered_lattice();
  const Index x = choose(l.size()), y = choose(l.size());
  const std::string text =
      fmt::format("x = {}, y = {}", l.elements().name(x), l.elements().name(y));
  const auto w =
      witness_in(verify_answer(checker::values_task(l, "x ∨ y = y"), {text}, l.less_equal(x, y)),
                 R"(x ∨ y is (\w))");
  if (OFTEN(!w.empty()))
    RC_ASSERT(naive::is_supremum(l.poset(), l.elements().at({x, y}), l.elements().index(w[1])));
};

}  // namespace
}  // namespace ordo::testing
