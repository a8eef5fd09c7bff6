#include "checker/proofs/scope.hpp"

#include <algorithm>

namespace ordo::logic {

void Scope::leave(std::size_t depth) {
  for (; facts_.size() > depth; facts_.pop_back()) {
    gone_labels_.insert(facts_.back().label);
    for (const Expr& v : facts_.back().variables) gone_variables_.insert(v.name());
  }
}

Substitution Scope::in_sight() const {
  Substitution all;
  for (const Fact& fact : facts_) {
    for (const Expr& v : fact.variables)
      all.emplace_back(Expr::make_variable(v.name(), v.sort()), v);
  }
  return all;
}

Substitution Scope::introduce(const std::vector<Expr>& variables) {
  Substitution fresh;
  for (const Expr& v : variables) {
    if (unknown_in(v).empty() || std::ranges::count(variables, v) > 1) {
      throw SyntaxError(v.name() + " already stands for something here; use another letter, or " +
                            v.name().substr(0, 1) + "1",
                        0);
    }
    fresh.emplace_back(v, Expr::make_variable(v.name(), v.sort(), ++serials_used_));
  }
  return fresh;
}

std::vector<Expr> Scope::unknown_in(const Expr& parsed) const {
  std::vector<Expr> unknown = free_variables(parsed);
  std::erase_if(unknown, [known = in_sight()](const Expr& v) {
    return std::ranges::count(known, v, &Substitution::value_type::first) > 0;
  });
  return unknown;
}

Expr Scope::resolved(const Expr& parsed) const { return substituted(parsed, in_sight()); }

std::vector<Expr> Scope::hypotheses() const {
  std::vector<Expr> all;
  for (const Fact& fact : facts_) {
    if (fact.role != Fact::step && fact.role != Fact::block) all.push_back(fact.formula);
  }
  return all;
}

Standing Scope::worst_from(std::size_t depth) const {
  Standing worst = Standing::sound;
  for (const Index i : indices(depth, facts_.size())) {
    if (facts_[i].is_readable) worst = std::max(worst, facts_[i].standing);
  }
  return worst;
}

std::optional<Index> Scope::first_taken_apart_from(const Expr& claim) const {
  const std::vector<Expr> used = free_variables(claim);
  std::optional<Index> first;
  for (const Index i : indices_downward(facts_.size())) {
    const std::vector<Expr>& variables = facts_[i].variables;
    if (std::ranges::find_first_of(variables, used) != variables.end()) break;
    if (facts_[i].role == Fact::assumed && !variables.empty()) first = i;
  }
  return first;
}

Expr Scope::summary(std::size_t depth, Standing worst) const {
  std::vector<Expr> rest;
  for (Index i = facts_.size(); i-- > depth;) {
    const Fact& fact = facts_[i];
    if (fact.role == Fact::assumed) {
      rest = {Expr::quantified(Expr::for_all, fact.variables,
                               implying(fact.formula, Expr::make(Expr::conjunction, rest)))};
    } else if (fact.standing <= worst) {
      rest.insert(rest.begin(), fact.formula);
      if (fact.role == Fact::obtained)
        rest = {
            Expr::quantified(Expr::exists, fact.variables, Expr::make(Expr::conjunction, rest))};
    } else if (fact.role == Fact::obtained) {
      rest.clear();
    }
  }
  return Expr::make(Expr::conjunction, rest);
}

}  // namespace ordo::logic
