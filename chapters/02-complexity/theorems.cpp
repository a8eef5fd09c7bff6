#include <cmath>

#include "ordo/complexity/asymptotics.hpp"
#include "ordo/complexity/reductions.hpp"
#include "ordo/complexity/representations.hpp"
#include "ordo/complexity/sorting.hpp"
#include "ordo/dimension/dimension.hpp"
#include "ordo/graphs/isomorphism.hpp"
#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

// A claim about all large n is tested on its finite part: its inequalities up to a horizon.

namespace ordo::testing::chapter_2 {

using naive::exists, naive::for_all, naive::for_all_pairs;

constexpr std::size_t horizon = 2000;

// a nᵏ + b nᵏ⁻¹ with small coefficients, so that it has settled long before the horizon.
struct Polynomial {
  double degree = shown(static_cast<double>(any_size(3, 4)));
  double a = shown(static_cast<double>(1 + choose(3)));
  double b = shown(one_of<double>({0, 5, -5}));

  double operator()(double n) const {
    return a * std::pow(n, degree) + b * std::pow(n, degree - 1);
  }
};

bool settles(const Growth& f, Bound bound, const Growth& g, double c) {
  return bool(is_witness(f, bound, g, {c, horizon - 20}, horizon));
}

bool for_some_c(const Growth& f, Bound bound, const Growth& g) {
  return settles(f, bound, g, 10) || settles(f, bound, g, 0.1);
}
bool for_each_c(const Growth& f, Bound bound, const Growth& g) {
  return settles(f, bound, g, 100) && settles(f, bound, g, 0.01);
}

// Asymptotic notation

REFUTED("Chapter 2, O", "an inequality for all n up to n0 bounds the growth") = [] {
  const Polynomial f;
  const Polynomial g;
  SUPPOSE(is_witness(f, Bound::at_most, g, {1, 1}, 1));
  RC_ASSERT(f.degree <= g.degree);
};

THEOREM("Chapter 2, O", "among polynomials each notation compares the degrees") = [] {
  const Polynomial f;
  const Polynomial g;
  ASSERT_IFF(for_some_c(f, Bound::at_most, g), f.degree <= g.degree);
  ASSERT_IFF(for_some_c(f, Bound::at_least, g), f.degree >= g.degree);
  ASSERT_IFF(for_each_c(f, Bound::below, g), f.degree < g.degree);
  ASSERT_IFF(for_each_c(f, Bound::above, g), f.degree > g.degree);
};

THEOREM("Chapter 2, O", "the given witness shows that an + b is in O(n^2)") = [] {
  const auto a = static_cast<double>(1 + any_size(5, 50));
  const double b = static_cast<double>(any_size(5, 50)) * one_of<double>({1, -1});
  const auto n0 = static_cast<std::size_t>(std::ceil(std::max(1.0, -b / a)));
  RC_ASSERT(is_witness([=](double n) { return a * n + b; }, Bound::at_most,
                       [](double n) { return n * n; }, {a + std::abs(b), n0}, horizon));
};

THEOREM("Chapter 2, Theta", "f is in Theta(g) iff it is in O(g) and in Omega(g)") = [] {
  const Polynomial f;
  const Polynomial g;
  const auto is_squeezed = [&](Index i) {
    const auto n = static_cast<double>(i);
    return 0 <= 0.1 * g(n) && 0.1 * g(n) <= f(n) && f(n) <= 10 * g(n);
  };
  ASSERT_IFF(for_all(indices(horizon / 2, horizon), is_squeezed),
             least_threshold(f, Bound::at_most, g, 10, horizon) &&
                 least_threshold(f, Bound::at_least, g, 0.1, horizon));
};

THEOREM("Chapter 2, omega", "f is in omega(g) iff g is in o(f) and then f / g is large") = [] {
  const Polynomial f;
  const Polynomial g;
  ASSERT_IFF(for_each_c(f, Bound::above, g), for_each_c(g, Bound::below, f));
  if (for_each_c(f, Bound::above, g)) RC_ASSERT(f(1e6) / g(1e6) > 1e5);
};

// Polynomial and exponential algorithms

THEOREM("Example 2.1", "sorting by choice makes n(n - 1)/2 comparisons and few swaps") = [] {
  const std::size_t n = any_size(5, 30);
  const Map drawn = any_map(n, n);
  std::vector<int> keys(drawn.begin(), drawn.end());
  const SortingCost cost = selection_sort(keys);
  RC_ASSERT(std::ranges::equal(keys, std::multiset<int>(drawn.begin(), drawn.end())));
  RC_ASSERT(2 * cost.comparisons + n == n * n && cost.swaps <= n);
};

THEOREM("Chapter 2, intersections", "n sets can have 2^n intersections") = [] {
  const Elements all = any_elements(6, 8);
  std::vector<ElementSet> family;
  for (const Index a : all) family.push_back(all.all().without(a));
  RC_ASSERT(intersections(all, family).size() == std::size_t{1} << all.size());
};

// NP and reductions

Cnf any_cnf(std::size_t clause_size, bool monotone) {
  Cnf formula{1 + any_size(1, monotone ? 6 : 2), {}};
  for (Index left = any_size(2, monotone ? 8 : 5); left > 0; --left) {
    auto& clause = formula.clauses.emplace_back();
    while (clause.size() < clause_size) {  // repeats make unsatisfiable formulas common
      const bool repeats = !clause.empty() && !is_exhaustive_run() && any_flag();
      clause.push_back(repeats ? clause.back()
                               : Literal{choose(formula.variables), monotone || any_flag()});
    }
  }
  if (is_being_shown()) show_text(to_string(formula));
  return formula;
}

std::set<TruthValues> solutions_of(const Cnf& formula) {
  std::set<TruthValues> found;
  for (const Map& bits : maps(formula.variables, 2)) {
    const auto is_true = [&](const Literal& l) { return (bits[l.variable] == 1) == l.positive; };
    if (for_all(formula.clauses, [&](const auto& clause) { return exists(clause, is_true); }))
      found.emplace(bits.begin(), bits.end());
  }
  return found;
}

THEOREM("Chapter 2, NP", "checking every guess solves 3-SAT in 2^n cheap checks") = [] {
  const Cnf formula = any_cnf(3, false);
  Steps steps = 0;
  RC_ASSERT(
      std::ranges::equal(collect(solutions_by_guessing(formula, steps)), solutions_of(formula)));
  RC_ASSERT(steps <= (3 * formula.clauses.size()) << formula.variables);
};

THEOREM("Chapter 2, NP", "some guess passes iff the graphs are isomorphic") = [] {
  const Graph a = any_graph(any_elements(3, 4));
  const Graph b = any_graph(a.vertices());
  const std::size_t n = a.vertices().size();
  const auto passes = [&](const Map& guess) {
    Steps steps = 0;
    const bool accepted = bool(check_isomorphism(a, b, guess, steps));
    RC_ASSERT(steps <= n * n);
    return accepted;
  };
  ASSERT_IFF(exists(maps(n, n + 1), passes), find_isomorphism(a.adjacency(), b.adjacency()));
};

REFUTED("Chapter 2, subgraphs", "a subgraph has an edge iff the host has it") = [] {
  const Graph host = any_graph(any_elements());
  const Graph pattern = any_graph(any_elements());
  const auto matches_both_ways = [&](const Map& f) {
    return host.vertices().at(f).size() == f.size() &&
           for_all_pairs(pattern.vertices(), [&](Index u, Index v) {
             return pattern.adjacent(u, v) == host.adjacent(f[u], f[v]);
           });
  };
  ASSERT_IFF(naive::has_subgraph(host.adjacency(), pattern.adjacency()),
             exists(maps(pattern.vertices().size(), host.vertices().size()), matches_both_ways));
};

THEOREM("Chapter 2, subgraphs", "some guess passes iff the host has the pattern") = [] {
  const SubgraphInstance instance{any_graph(any_elements(4, 5)), any_graph(any_elements(3, 3))};
  Steps steps = 0;
  const auto passes = [&](const Map& guess) {
    return bool(check_subgraph(instance, guess, steps));
  };
  ASSERT_IFF(
      exists(maps(instance.pattern.vertices().size(), instance.host.vertices().size()), passes),
      naive::has_subgraph(instance.host.adjacency(), instance.pattern.adjacency()));
};

THEOREM("Chapter 2, reductions", "3-SAT reduces to CLIQUE with solutions both ways") = [] {
  const Cnf formula = any_cnf(3, false);
  const std::set<TruthValues> solutions = solutions_of(formula);
  const auto reduction = sat_to_clique(formula);
  RC_ASSERT(reduction.instance.graph.vertices().size() == 3 * formula.clauses.size());
  Steps steps = 0;
  bool has_clique = false;
  for (VertexList guess :
       maps(formula.clauses.size(), 3)) {  // a clause's own vertices are never adjacent
    for (const Index i : indices(guess.size())) guess[i] += 3 * i;
    if (!check_clique(reduction.instance, guess, steps)) continue;
    has_clique = true;
    RC_ASSERT(solutions.contains(reduction.back(guess)));
  }
  ASSERT_IFF(has_clique, !solutions.empty());
  for (const TruthValues& values : solutions)
    RC_ASSERT(check_clique(reduction.instance, reduction.forth(values), steps));
};

THEOREM("Chapter 2, reductions", "CLIQUE reduces to SUBGRAPH ISOMORPHISM") = [] {
  const CliqueInstance instance{any_graph(any_elements(4, 6)), any_size(5, 7)};
  const auto reduction = clique_to_subgraph(instance);
  const auto copy = find_subgraph_isomorphism(reduction.instance.pattern.adjacency(),
                                              reduction.instance.host.adjacency());
  Steps steps = 0;
  const auto cliques = naive::subsets_where(instance.graph.vertices(), [&](const ElementSet& s) {
    return s.size() >= instance.size && for_all_pairs(s, [&](Index u, Index v) {
             return u == v || instance.graph.adjacent(u, v);
           });
  });
  ASSERT_IFF(copy, !cliques.empty());
  if (copy) RC_ASSERT(check_clique(instance, reduction.back(*copy), steps));
  for (const ElementSet& clique : cliques)
    RC_ASSERT(check_subgraph(reduction.instance, reduction.forth(clique.members()), steps));
};

THEOREM("Exercise 2.6", "two reductions in a row are one") = [] {
  const Cnf formula = any_cnf(3, false);
  const auto reduction = sat_to_subgraph(formula);
  const auto copy = find_subgraph_isomorphism(reduction.instance.pattern.adjacency(),
                                              reduction.instance.host.adjacency());
  const std::set<TruthValues> solutions = solutions_of(formula);
  ASSERT_IFF(copy, !solutions.empty());
  if (!copy) return;
  Steps steps = 0;
  RC_ASSERT(solutions.contains(reduction.back(*copy)));
  RC_ASSERT(check_subgraph(reduction.instance, reduction.forth(*solutions.begin()), steps));
};

// Counting and listing

THEOREM("Chapter 2, counting",
        "a monotone 2-CNF is decided at once and listed with small delay") = [] {
  const Cnf formula = any_cnf(2, true);
  const std::size_t literals = 2 * formula.clauses.size();
  Steps deciding = 0;
  RC_ASSERT(is_monotone_satisfiable(formula, deciding) && deciding <= literals);
  RC_ASSERT(std::ranges::equal(naive::as_multiset(collect(monotone_solutions(formula, deciding))),
                               solutions_of(formula)));
  Steps listing = 0;
  RC_ASSERT(measure(monotone_solutions(formula, listing), listing).delay <=
            (formula.variables + 1) * literals);
};

// Works for waits[i] steps before its i-th output, and for the last of them before it halts.
Stream<Index> enumerator_with(std::vector<Steps> waits, Steps& steps) {
  for (const Index i : indices(waits.size())) {
    steps += waits[i];
    if (i + 1 < waits.size()) co_yield i;
  }
}

EnumerationCost cost_of(const std::vector<Steps>& waits) {
  Steps steps = 0;
  return measure(enumerator_with(waits, steps), steps);
}

REFUTED("Chapter 2, delay", "a small total cost makes the cumulative delay small") = [] {
  const std::size_t n = shown(any_size(12, 12));
  std::vector<Steps> waits((std::size_t{1} << n) + 1, 0);
  waits.front() = std::size_t{1} << n;  // all the work first, then all the outputs
  const EnumerationCost cost = cost_of(waits);
  SUPPOSE(cost.total <= cost.outputs);
  RC_ASSERT(cost.cumulative_delay <= std::pow(n + 1, 3));
};

THEOREM("Chapter 2, delay", "the delay bounds the cumulative delay and that the total cost") = [] {
  const std::vector<Steps> waits = any_map(1 + any_size(3, 12), 8);
  const EnumerationCost cost = cost_of(waits);
  RC_ASSERT(cost.delay == std::ranges::max(waits) && cost.outputs + 1 == waits.size());
  RC_ASSERT(cost.cumulative_delay <= static_cast<double>(cost.delay));
  RC_ASSERT(cost.amortized() <= 2 * cost.cumulative_delay + 1e-9);
  RC_ASSERT(static_cast<double>(cost.total) <=
            cost.cumulative_delay * static_cast<double>(waits.size()) + 1e-9);
};

// Exercises: r has m pairs on n elements

struct Costs {
  explicit Costs(const Relation& r) : n(r.elements().size()), m(r.size()) {}
  std::size_t n, m;
  Steps on_pairs = 0, on_matrix = 0;
};

THEOREM("Exercise 2.1",
        "the inverse takes m steps on pairs and n^2 on a matrix") = [](const Relation& r) {
  Costs c(r);
  RC_ASSERT(
      std::ranges::is_permutation(as_pairs::inverse(r.pairs(), c.on_pairs), inverse(r).pairs()));
  RC_ASSERT(as_matrix::inverse(r, c.on_matrix) == inverse(r));
  RC_ASSERT(c.on_pairs == c.m && c.on_matrix == c.n * c.n);
};

THEOREM("Exercise 2.2",
        "the product takes m^2 steps on pairs and n^3 on a matrix") = [](const Relation& r) {
  Costs c(r);
  RC_ASSERT(as_pairs::product(r.pairs(), inverse(r).pairs(), c.on_pairs) == kernel(r).pairs());
  RC_ASSERT(as_matrix::product(r, inverse(r), c.on_matrix) == kernel(r));
  RC_ASSERT(c.on_pairs == c.m * c.m && c.on_matrix <= c.n * c.n * c.n);
};

THEOREM("Exercise 2.3",
        "the closure takes n^2 m steps on pairs and n^3 on a matrix") = [](const Relation& r) {
  Costs c(r);
  const Relation closure =
      Relation::where(r.elements(), [&](Index a, Index b) { return naive::reaches(r, a, b); });
  RC_ASSERT(as_pairs::transitive_closure(r.pairs(), c.on_pairs) == closure.pairs());
  RC_ASSERT(as_matrix::transitive_closure(r, c.on_matrix) == closure);
  RC_ASSERT(c.on_pairs <= c.n * c.n * c.m && c.on_matrix == c.n * c.n * c.n);
};

THEOREM("Exercise 2.4",
        "transitivity takes m^2 steps on pairs and n^3 on a matrix") = [](const Relation& r) {
  Costs c(r);
  ASSERT_IFF(is_transitive(r), as_pairs::is_transitive(r.pairs(), c.on_pairs));
  ASSERT_IFF(is_transitive(r), as_matrix::is_transitive(r, c.on_matrix));
  RC_ASSERT(c.on_pairs == c.m * c.m && c.on_matrix <= c.n * c.n * c.n);
};

// A certificate for "dimension K" would be K orders that realize the poset.
std::optional<std::size_t> size_of_any_realizer(const Poset& p) {
  const std::vector<LinearOrder> all = naive::linear_extensions(p);
  Realizer orders(1 + choose(3));
  for (LinearOrder& order : orders) order = one_of(all);
  return intersection_of(p.elements(), orders) == p ? std::optional(shown(orders.size()))
                                                    : std::nullopt;
}

REFUTED("Exercise 2.7", "a realizer with K orders certifies that the dimension is K") = [] {
  const Poset p = any_poset(Elements::lettered(1 + any_size(2, 2)));
  const auto k = size_of_any_realizer(p);
  SUPPOSE(k);
  RC_ASSERT(dimension(p) == *k);
};

THEOREM("Exercise 2.7", "it certifies that the dimension is at most K") = [] {
  const Poset p = any_poset(any_elements(2, 4));
  const auto k = size_of_any_realizer(p);
  SUPPOSE(k);
  RC_ASSERT(dimension(p) <= *k);
};

THEOREM("Exercise 2.8", "listing a product has a delay of n^3 at worst") = [](const Relation& r) {
  Costs c(r);
  const EnumerationCost cost = measure(as_matrix::product_pairs(r, r, c.on_matrix), c.on_matrix);
  RC_ASSERT(cost.outputs == (r * r).size() && cost.delay <= c.n * c.n * c.n);
  if (OFTEN((r * r).empty())) RC_ASSERT(cost.delay == c.n * c.n * c.n);
};

}  // namespace ordo::testing::chapter_2
