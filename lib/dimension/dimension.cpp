#include "ordo/dimension/dimension.hpp"

#include <algorithm>
#include <limits>

#include <z3++.h>

#include "ordo/relations/functions.hpp"

namespace ordo {
namespace {

// Critical pairs of which no two can be reversed in one order, so each needs an order of its own.
std::vector<Pair> conflicting_pairs(const Poset& p, const std::vector<Pair>& critical) {
  std::vector<Pair> chosen;
  for (const Pair& pair : critical) {
    const auto conflicts = [&](const Pair& other) {
      return p.less_equal(pair.first, other.second) && p.less_equal(other.first, pair.second);
    };
    if (std::ranges::all_of(chosen, conflicts)) chosen.push_back(pair);
  }
  return chosen;
}

// "Is there a realizer with k orders?" as clauses on the variables "x is before y in order i".
class RealizerFormula {
 public:
  RealizerFormula(const Poset& p, unsigned step_limit) : p_(p), solver_(context_, "QF_FD") {
    solver_.set("rlimit", step_limit);
  }

  std::size_t orders() const { return before_.size(); }

  void add_order() {
    auto& before =
        before_.emplace_back(p_.size(), std::vector(p_.size(), context_.bool_val(false)));
    for (const Index x : p_.elements()) {
      for (const Index y : indices(x)) {
        before[x][y] = p_.comparable(x, y) ? context_.bool_val(p_.less(x, y)) : fresh_variable();
        before[y][x] = !before[x][y];
        for (const Index z : indices(y)) {  // a linear order is one without cycles of three

          if (p_.comparable(x, y) && p_.comparable(y, z) && p_.comparable(x, z)) continue;
          add_clause({before[x][y], before[y][z], before[z][x]});
          add_clause({before[y][x], before[z][y], before[x][z]});
        }
      }
    }
  }

  // The orders are interchangeable; handing out the conflicting pairs spares the solver that.
  void reverse_in(Index order, const Pair& pair) {
    solver_.add(before_[order][pair.second][pair.first]);
  }

  z3::check_result solve(const std::vector<Pair>& critical) {
    z3::expr_vector this_attempt(context_);
    this_attempt.push_back(fresh_variable());
    for (const auto& [x, y] : critical) {
      std::vector<z3::expr> somewhere = {!this_attempt[0]};
      for (const auto& before : before_) somewhere.push_back(before[y][x]);
      add_clause(somewhere);
    }
    return solver_.check(this_attempt);
  }

  Realizer solution() const {
    const z3::model model = solver_.get_model();
    Realizer realizer(orders(), index_list(p_.size()));
    for (const Index i : indices(orders())) {
      std::ranges::sort(realizer[i], [&](Index x, Index y) {
        return model.eval(before_[i][x][y], true).is_true();
      });
    }
    return realizer;
  }

 private:
  z3::expr fresh_variable() {
    return context_.constant(context_.int_symbol(variables_++), context_.bool_sort());
  }

  void add_clause(const std::vector<z3::expr>& literals) {
    z3::expr_vector clause(context_);
    for (const z3::expr& literal : literals) clause.push_back(literal);
    solver_.add(z3::mk_or(clause));
  }

  const Poset& p_;
  z3::context context_;
  z3::solver solver_;
  std::vector<std::vector<std::vector<z3::expr>>> before_;
  int variables_ = 0;
};

}  // namespace

std::vector<Pair> critical_pairs(const Poset& p) {
  return Relation::where(p.elements(),
                         [&](Index x, Index y) {
                           return !p.comparable(x, y) &&
                                  p.lower_covers(x).is_subset_of(p.down(y)) &&
                                  p.upper_covers(y).is_subset_of(p.up(x));
                         })
      .pairs();
}

std::optional<Realizer> minimum_realizer(const Poset& p, std::size_t budget) {
  if (p.size() == 0) return Realizer();
  if (2 * p.order().size() == p.size() * (p.size() + 1)) return Realizer{topological_sort(p)};
  constexpr std::size_t steps_for_a_clause = 100;
  const std::size_t cost_of_an_order = steps_for_a_clause * p.size() * p.size() * p.size() / 3;
  if (budget / 2 < cost_of_an_order) return std::nullopt;

  const std::vector<Pair> critical = critical_pairs(p);
  const std::vector<Pair> conflicting = conflicting_pairs(p, critical);
  const bool is_unlimited = budget > std::numeric_limits<unsigned>::max();
  RealizerFormula formula(p, is_unlimited ? 0 : static_cast<unsigned>(budget));
  while (budget / (formula.orders() + 1) >= cost_of_an_order) {
    const Index added = formula.orders();
    formula.add_order();
    if (added < conflicting.size()) formula.reverse_in(added, conflicting[added]);
    if (formula.orders() < std::max<std::size_t>(2, conflicting.size())) continue;
    const z3::check_result outcome = formula.solve(critical);
    if (outcome == z3::sat) return formula.solution();
    if (outcome == z3::unknown) break;
  }
  return std::nullopt;
}

Realizer minimum_realizer(const Poset& p) {
  return minimum_realizer(p, std::numeric_limits<std::size_t>::max()).value();
}

std::size_t dimension(const Poset& p) { return minimum_realizer(p).size(); }

std::vector<Tuple> chain_coordinates(const Realizer& realizer) {
  std::vector<Tuple> coordinates(realizer.empty() ? 0 : realizer.front().size());
  for (const LinearOrder& order : realizer) {
    const Map place = inverse_permutation(order);
    for (const Index x : indices(coordinates.size())) coordinates[x].push_back(place.at(x));
  }
  return coordinates;
}

}  // namespace ordo
