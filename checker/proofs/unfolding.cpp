#include "checker/proofs/unfolding.hpp"

namespace ordo::logic {
namespace {

// What an atom comes to, by one instance of a law.
struct Meaning {
  const Law* law;
  Substitution operands;
  Expr side;

  Expr formula() const { return substituted(side, operands); }
};

std::optional<Meaning> by_definition(const Expr& atom, const Theory& theory) {
  const Law* const law = atom.symbol() ? theory.definition_of(*atom.symbol()) : nullptr;
  if (law == nullptr) return std::nullopt;
  Substitution operands;
  for (const Index i : indices(atom.parts().size()))
    operands.emplace_back(defined_side(*law)[i], atom[i]);
  return Meaning{law, operands, defining_side(*law)};
}

// Two things are equal if each is below the other, where a law of the theory says so.
std::optional<Meaning> as_two_inequalities(const Expr& equation, const Theory& theory) {
  for (const Law& law : theory.laws()) {
    if (!law.formula.is_quantifier() || law.formula.parts().size() != 3 ||
        law.formula[0].sort() != equation[0].sort())
      continue;
    const Expr& body = law.formula.body();
    const Expr same = Expr::make(Expr::equality, law.formula.bound());
    const bool is_iff = body.kind() == Expr::equivalence && body[0] == same;
    if (!is_iff && (body.kind() != Expr::implication || body[1] != same)) continue;
    return Meaning{&law, {{same[0], equation[0]}, {same[1], equation[1]}}, body[is_iff ? 1 : 0]};
  }
  return std::nullopt;
}

std::optional<Meaning> of_atom(const Expr& atom, const Theory& theory) {
  return atom.kind() == Expr::equality ? as_two_inequalities(atom, theory)
                                       : by_definition(atom, theory);
}

std::optional<Meaning> of_membership(const Expr& atom, const Theory& theory) {
  if (!atom.symbol() || !Theory::is_membership(*atom.symbol()) || !atom[0].symbol())
    return std::nullopt;
  const Law* const law = theory.definition_of(*atom[0].symbol());
  if (law == nullptr || defined_side(*law).symbol() != atom.symbol() ||
      atom[0].parts().size() != defined_application(*law).parts().size())
    return std::nullopt;
  Substitution operands;
  for (const Index i : indices(atom[0].parts().size()))
    operands.emplace_back(defined_application(*law)[i], atom[0][i]);
  for (const Index i : indices(1, atom.parts().size()))
    operands.emplace_back(defined_side(*law)[i], atom[i]);
  return Meaning{law, operands, defining_side(*law)};
}

// Notes each instance that leads back from what is enough to the goal.
struct Unfolder {
  const Theory& theory;
  Unfolding result;
  std::size_t next_serial = 500'000;  // between the student's and those of the search

  Expr used(const Meaning& meaning) {
    const Expr& law = meaning.law->formula;
    result.definitions.push_back(law);
    if (law.is_quantifier()) {
      Instantiation instance{law, law.bound()};
      for (Expr& value : instance.values) value = substituted(value, meaning.operands);
      result.certificate.instances.push_back(instance);
    }
    return meaning.formula();
  }

  // The new variables serve as the witnesses against the goal, too.
  Expr under_quantifier(const Expr& goal) {
    Substitution renaming;
    std::vector<Expr> variables;
    for (const Expr& v : goal.bound()) {
      variables.push_back(Expr::make_variable(v.name(), v.sort(), next_serial++));
      renaming.emplace_back(v, variables.back());
    }
    result.certificate.instances.push_back({goal, variables, true});
    const Expr body = substituted(goal.body(), renaming), opened = enough_for(body);
    if (opened == body) return goal;
    const Expr for_all = Expr::quantified(Expr::for_all, variables, opened);
    result.certificate.instances.push_back({for_all, variables});
    return Expr::make(Expr::disjunction, {goal, for_all});
  }

  Expr enough_for(const Expr& goal) {
    if (goal.is_atom()) {
      const auto meaning = of_atom(goal, theory);
      return meaning ? Expr::make(Expr::disjunction, {goal, enough_for(used(*meaning))}) : goal;
    }
    if (goal.kind() == Expr::for_all) return under_quantifier(goal);
    if (goal.kind() == Expr::equivalence) {
      const Expr ways = Expr::make(Expr::conjunction, parts_of(goal, theory));
      const Expr opened = enough_for(ways);
      return opened == ways ? goal : opened;
    }
    if (goal.kind() == Expr::implication) return implying(goal[0], enough_for(goal[1]));
    if (goal.kind() != Expr::conjunction && goal.kind() != Expr::disjunction) return goal;
    std::vector<Expr> parts;
    for (const Expr& part : goal.parts()) parts.push_back(enough_for(part));
    return goal.with_parts(parts);
  }
};

}  // namespace

std::optional<Expr> meaning_of(const Expr& atom, const Theory& theory) {
  const auto meaning = of_atom(atom, theory);
  return meaning ? std::optional(meaning->formula()) : std::nullopt;
}

Unfolding unfolded(const Expr& goal, const Theory& theory) {
  Unfolder unfolder{theory, {goal, goal}};
  unfolder.result.enough = unfolder.enough_for(goal);
  return unfolder.result;
}

Unfolding unfolded_with_membership(const Expr& goal, const Theory& theory) {
  Unfolder unfolder{theory, unfolded(goal, theory)};
  if (const auto meaning = of_membership(goal, theory)) {
    unfolder.result.enough =
        Expr::make(Expr::disjunction, {unfolder.result.enough, unfolder.used(*meaning)});
  }
  return unfolder.result;
}

std::vector<Expr> parts_of(const Expr& goal, const Theory& theory) {
  if (goal.kind() == Expr::equivalence)
    return {implying(goal[0], goal[1]), implying(goal[1], goal[0])};
  if (goal.kind() == Expr::conjunction) return goal.parts();
  const auto meaning = of_atom(goal, theory);
  const bool is_abbreviation = meaning && (goal.kind() == Expr::equality || meaning->law->is_free);
  return is_abbreviation ? parts_of(meaning->formula(), theory) : std::vector{goal};
}

}  // namespace ordo::logic
