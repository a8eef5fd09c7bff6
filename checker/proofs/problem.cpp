#include "checker/proofs/problem.hpp"

#include <algorithm>

#include "ordo/io/text.hpp"

namespace ordo::logic {
namespace {

// "Transitivity", "transitive" and "the def. of transitive" have one key.
std::string law_key(const std::string& name) {
  const auto fillers = {"the",      "def",      "definition", "of",    "law",  "laws",
                        "property", "exercise", "ex",         "twice", "again"};
  std::string key;
  for (const Word& word : words_of(case_folded(name))) {
    const bool is_dot_in_number = word.text == "." && !key.empty() &&
                                  std::isdigit(static_cast<unsigned char>(key.back())) != 0;
    if (std::ranges::count(fillers, word.text) == 0 && word.text != "-" &&
        (word.text != "." || is_dot_in_number))
      key += word.text;
  }
  for (const std::string_view ending : {"ity", "ic", "e", "y", "s"}) {
    if (key.size() > ending.size() + 3 && key.ends_with(ending))
      return key.substr(0, key.size() - ending.size());
  }
  return key;
}

// The right side of a predicate's definition, for these operands.
std::optional<Expr> expansion(const Expr& atom, const Theory& theory, bool abbreviations_only) {
  const Law* const law = atom.symbol() ? theory.definition_of(*atom.symbol()) : nullptr;
  if (law == nullptr || (abbreviations_only && !law->is_free)) return std::nullopt;
  Substitution operands;
  for (const Index i : indices(atom.parts().size()))
    operands.emplace_back(defined_side(*law)[i], atom[i]);
  return substituted(defining_side(*law), operands);
}

// Two things are equal if each is below the other, where a law of the theory says so.
std::optional<Expr> as_two_inequalities(const Expr& equation, const Theory& theory) {
  for (const Law& law : theory.laws()) {
    if (!law.formula.is_quantifier() || law.formula.parts().size() != 3 ||
        law.formula[0].sort() != equation[0].sort())
      continue;
    const Expr& body = law.formula.body();
    const Expr same = Expr::make(Expr::equality, law.formula.bound());
    const bool is_iff = body.kind() == Expr::equivalence && body[0] == same;
    if (!is_iff && (body.kind() != Expr::implication || body[1] != same)) continue;
    return substituted(body[is_iff ? 1 : 0], {{same[0], equation[0]}, {same[1], equation[1]}});
  }
  return std::nullopt;
}

// The variables of a quantifier are renamed on the way in, lest those of a definition capture them.
Expr unfolded_at(const Expr& goal, const Theory& theory, std::size_t depth) {
  constexpr std::size_t first_serial = 500'000;  // between the student's and the witnesses'
  const auto inner = [&](const Expr& e) { return unfolded_at(e, theory, depth); };
  if (goal.is_atom()) {
    const auto meaning = meaning_of(goal, theory);
    return meaning ? Expr::make(Expr::disjunction, {goal, inner(*meaning)}) : goal;
  }
  if (goal.kind() == Expr::for_all) {
    Substitution renaming;
    std::vector<Expr> variables;
    for (const Expr& v : goal.bound()) {
      variables.push_back(Expr::make_variable(v.name(), v.sort(), first_serial + depth));
      renaming.emplace_back(v, variables.back());
    }
    const Expr body = substituted(goal.body(), renaming);
    const Expr opened = unfolded_at(body, theory, depth + 1);
    return opened == body ? goal
                          : Expr::make(Expr::disjunction,
                                       {goal, Expr::quantified(Expr::for_all, variables, opened)});
  }
  if (goal.kind() == Expr::equivalence) {
    const Expr ways = Expr::make(Expr::conjunction, parts_of(goal, theory));
    const Expr opened = inner(ways);
    return opened == ways ? goal : opened;
  }
  if (goal.kind() == Expr::implication) return implying(goal[0], inner(goal[1]));
  if (goal.kind() != Expr::conjunction && goal.kind() != Expr::disjunction) return goal;
  std::vector<Expr> parts;
  for (const Expr& part : goal.parts()) parts.push_back(inner(part));
  return goal.with_parts(parts);
}

}  // namespace

Attempt Problem::attempt(const std::vector<Premise>& premises, const Expr& claim, std::size_t bound,
                         Effort effort) const {
  std::vector<Expr> formulas = {claim};
  std::vector<std::size_t> settings = {bound, static_cast<std::size_t>(effort)};
  for (const auto& [formula, use] : premises) {
    formulas.push_back(formula);
    settings.push_back(use);
  }
  return memory->attempts.recall({Expr::make(Expr::conjunction, formulas), settings},
                                 [&] { return prove(theory, premises, claim, bound, effort); });
}

std::optional<Countermodel> Problem::countermodel(const std::vector<Expr>& hypotheses,
                                                  const Expr& claim, std::size_t least,
                                                  std::size_t most) const {
  return memory->countermodels.recall(
      {implying(Expr::make(Expr::conjunction, hypotheses), claim),
       {hypotheses.size(), least, most}},
      [&] { return find_countermodel(theory, hypotheses, claim, least, most); });
}

std::vector<const Law*> laws_named(const Problem& problem, const std::string& name) {
  const std::string key = law_key(name);
  std::vector<const Law*> found;
  for (const Law& law : problem.citable) {
    if (std::ranges::count(law.names, key, law_key) > 0) found.push_back(&law);
  }
  return found;
}

std::optional<Expr> meaning_of_membership(const Expr& atom, const Theory& theory) {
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
  return substituted(defining_side(*law), operands);
}

std::optional<Expr> meaning_of(const Expr& atom, const Theory& theory) {
  return atom.kind() == Expr::equality ? as_two_inequalities(atom, theory)
                                       : expansion(atom, theory, false);
}

Expr unfolded(const Expr& goal, const Theory& theory) { return unfolded_at(goal, theory, 0); }

std::vector<Expr> parts_of(const Expr& goal, const Theory& theory) {
  if (goal.kind() == Expr::equivalence)
    return {implying(goal[0], goal[1]), implying(goal[1], goal[0])};
  if (goal.kind() == Expr::conjunction) return goal.parts();
  const auto meaning = goal.kind() == Expr::equality ? as_two_inequalities(goal, theory)
                                                     : expansion(goal, theory, true);
  return meaning ? parts_of(*meaning, theory) : std::vector{goal};
}

}  // namespace ordo::logic
