#include "checker/proofs/instances.hpp"

#include <algorithm>

namespace ordo::logic {
namespace {

constexpr unsigned asserted = 1, denied = 2, either = 3;
constexpr std::size_t most_instances = 1500;
constexpr std::size_t most_tries = 150'000;
constexpr std::size_t most_terms = 300;
constexpr std::size_t most_operands_regrouped = 6;
constexpr std::size_t first_witness_serial = 1'000'000;  // past those of the student's variables

unsigned flipped(unsigned polarity) {
  return ((polarity & asserted) != 0 ? denied : 0) | ((polarity & denied) != 0 ? asserted : 0);
}

bool shares_variable(const Expr& e, const std::vector<Expr>& variables) {
  return !variables.empty() && std::ranges::any_of(free_variables(e), [&](const Expr& v) {
    return std::ranges::count(variables, v) > 0;
  });
}

// Each way to cut the operands of x ∨ y ∨ z in two, as the pairs (x, y ∨ z) and so on.
std::vector<std::pair<Expr, Expr>> regroupings(const Expr& term) {
  std::vector<std::pair<Expr, Expr>> found;
  const std::size_t n = term.parts().size();
  if (!term.symbol() || !term.symbol()->commutes_and_associates || n > most_operands_regrouped)
    return found;
  for (const Index chosen : indices(1, (Index{1} << n) - 1)) {
    std::vector<Expr> left, right;
    for (const Index i : indices(n)) ((chosen >> i & 1U) != 0 ? left : right).push_back(term[i]);
    found.emplace_back(term.with_parts(left), term.with_parts(right));
  }
  return found;
}

}  // namespace

// Tries values for the variables of one quantifier, dropping a choice as soon as a term shows it
// idle.
struct Instantiator::Search {
  // A compound term or an atom of the body, with the variables in it.
  struct Pattern {
    Expr expr;
    std::vector<Index> variables;
  };

  Instantiator& owner;
  const Quantifier& quantifier;
  bool allows_new_terms, needs_anchors;
  std::vector<Expr> variables = {};
  std::vector<Pattern> patterns = {};
  Substitution values = {};

  void gather(const Expr& e, std::vector<Expr>& inner) {
    const std::ptrdiff_t outer = std::ssize(inner);
    if (e.is_quantifier()) inner.insert(inner.end(), e.parts().begin(), e.parts().end() - 1);
    for (const Expr& part : e.parts()) gather(part, inner);
    inner.erase(inner.begin() + outer, inner.end());
    if ((e.kind() != Expr::application && !e.is_atom()) || shares_variable(e, inner)) return;
    Pattern pattern{e, {}};
    for (const Expr& v : free_variables(e)) {
      if (std::ranges::count(quantifier.formula.bound(), v) == 0) continue;
      if (std::ranges::count(variables, v) == 0)
        variables.push_back(v);  // those of a term come together
      pattern.variables.push_back(
          static_cast<Index>(std::ranges::find(variables, v) - variables.begin()));
    }
    if (!pattern.variables.empty() && std::ranges::count(patterns, e, &Pattern::expr) == 0)
      patterns.push_back(pattern);
  }

  void run() {
    std::vector<Expr> inner;
    gather(quantifier.formula.body(), inner);
    const std::size_t in_patterns = variables.size();
    for (const Expr& v : quantifier.formula.bound()) {
      if (std::ranges::count(variables, v) == 0) variables.push_back(v);
    }
    std::vector<bool> anchored(variables.size(), true);
    std::fill_n(anchored.begin(), in_patterns, !needs_anchors);
    choose_next(anchored);
  }

  void choose_next(const std::vector<bool>& anchored) {
    const Index next = values.size();
    if (next == variables.size()) {
      if (std::ranges::count(anchored, false) == 0) owner.add_instance(quantifier, values, false);
      return;
    }
    const std::vector<Expr>& candidates = owner.terms_[variables[next].sort()];
    for (Index i = 0; i < candidates.size() && owner.tries_left_ > 0; ++i) {
      --owner.tries_left_;
      values.emplace_back(variables[next], candidates[i]);
      std::vector<bool> now = anchored;
      if (completed_patterns_fit(next, now)) choose_next(now);
      values.pop_back();
    }
  }

  bool completed_patterns_fit(Index latest, std::vector<bool>& anchored) const {
    std::vector<bool> has_hope = anchored;
    for (const auto& [expr, among] : patterns) {
      const Index last = std::ranges::max(among);
      if (last < latest) continue;
      bool is_known = false;
      if (last == latest) {
        const Expr e = substituted(expr, values);
        is_known = e.is_atom() ? owner.atoms_up_to_equality_.contains(owner.up_to_equality(e))
                               : owner.known_terms_.contains(e);
        if (!is_known && !e.is_atom() && !allows_new_terms) return false;
      }
      for (const Index v : among) {
        anchored[v] = anchored[v] || is_known;
        has_hope[v] = has_hope[v] || is_known || last > latest;
      }
    }
    return std::ranges::count(has_hope, false) == 0;
  }
};

Instantiator::Instantiator(std::vector<Premise> premises)
    : premises_(std::move(premises)), tries_left_(most_tries), next_serial_(first_witness_serial) {
  for (const auto& [formula, use] : premises_) mention(formula, asserted, use, std::nullopt);
  for (const Expr& atom : atoms_) {
    if (atom.kind() != Expr::equality || (polarity_of(atom) & asserted) == 0) continue;
    if (representative(atom[0]) != representative(atom[1]))
      equal_to_.emplace(representative(atom[0]), representative(atom[1]));
  }
  for (const Expr& atom : atoms_) atoms_up_to_equality_.insert(up_to_equality(atom));
}

bool Instantiator::grow(Reach reach) {
  const std::size_t before = instances_.size();
  // Witnesses first and at once: they are few, and the instances that matter are about them.
  for (Index next = 0; next < quantifiers_.size();)
    add_witnesses(Quantifier(quantifiers_[next++]));  // they bring more
  const std::size_t with_witnesses = instances_.size();
  for (const Quantifier& q : std::vector(quantifiers_)) add_instances(q, reach);
  for (const Index i : indices(with_witnesses, instances_.size()))
    mention(instances_[i].formula[1], asserted, use_of_instance_[i], i);
  return instances_.size() > before;
}

void Instantiator::mention(const Expr& formula, Polarity polarity, Premise::Use use,
                           std::optional<Index> parent) {
  if (formula.is_atom() || formula.is_quantifier()) {
    const auto [entry, is_new] = polarity_.try_emplace(formula, 0);
    if (formula.is_atom() || use != Premise::opaque) entry->second |= polarity;
    if (!is_new) return;
    std::vector<Expr> hidden;
    add_terms(formula, hidden);
    if (formula.is_quantifier()) {
      quantifiers_.push_back({formula, use == Premise::opaque ? Premise::counted : use, parent});
    } else {
      atoms_.push_back(formula);
      atoms_up_to_equality_.insert(up_to_equality(formula));
    }
    return;
  }
  Polarity both_sides = either;
  // In an instance of a definition, the right side matters only in the way that the left side does.
  if (parent && formula.kind() == Expr::equivalence && polarity_of(formula[0]) != 0)
    both_sides = polarity_of(formula[0]);
  for (const Index i : indices(formula.parts().size())) {
    const bool flips =
        formula.kind() == Expr::negation || (formula.kind() == Expr::implication && i == 0);
    mention(formula[i],
            formula.kind() == Expr::equivalence ? both_sides
            : flips                             ? flipped(polarity)
                                                : polarity,
            use, parent);
  }
}

void Instantiator::add_terms(const Expr& e, std::vector<Expr>& hidden) {
  const std::ptrdiff_t outer = std::ssize(hidden);
  if (e.is_quantifier()) hidden.insert(hidden.end(), e.parts().begin(), e.parts().end() - 1);
  for (const Expr& part : e.parts()) add_terms(part, hidden);
  if (e.sort() != truth && !shares_variable(e, hidden)) add_term(e);
  hidden.erase(hidden.begin() + outer, hidden.end());
}

void Instantiator::add_term(const Expr& term) {
  if (known_terms_.size() >= most_terms || !known_terms_.insert(term).second) return;
  terms_[term.sort()].push_back(term);
  for (const auto& [part, rest] : regroupings(term)) add_term(part);
}

Expr Instantiator::representative(const Expr& term) const {
  const auto next = equal_to_.find(term);
  return next == equal_to_.end() ? term : representative(next->second);
}

Expr Instantiator::up_to_equality(const Expr& atom) const {
  if (equal_to_.empty() && atom.kind() != Expr::equality) return atom;
  std::vector<Expr> operands;
  for (const Expr& operand : atom.parts()) operands.push_back(representative(operand));
  if (atom.kind() == Expr::equality) std::sort(operands.begin(), operands.end());
  return atom.with_parts(operands);
}

Instantiator::Polarity Instantiator::polarity_of(const Expr& formula) const {
  const auto entry = polarity_.find(formula);
  return entry == polarity_.end() ? 0 : entry->second;
}

void Instantiator::add_witnesses(const Quantifier& q) {
  const Polarity wants_witness = q.formula.kind() == Expr::exists ? asserted : denied;
  if ((polarity_of(q.formula) & wants_witness) == 0 || !witnessed_.insert(q.formula).second) return;
  Substitution witnesses;
  for (const Expr& v : q.formula.bound()) {
    witnesses.emplace_back(v, Expr::make_variable(v.name(), v.sort(), next_serial_++));
    add_term(witnesses.back().second);
  }
  add_instance(q, witnesses, true);
}

void Instantiator::add_instances(const Quantifier& q, Reach reach) {
  if ((polarity_of(q.formula) & (q.formula.kind() == Expr::for_all ? asserted : denied)) == 0)
    return;
  Search{*this, q, reach == Reach::new_terms || q.use == Premise::proved,
         reach != Reach::any_values}
      .run();
}

void Instantiator::add_instance(const Quantifier& q, const Substitution& values, bool is_witness) {
  if (instances_.size() >= most_instances) return;
  const Expr body = substituted(q.formula.body(), values);
  const bool is_asserted = (q.formula.kind() == Expr::for_all) != is_witness;
  const Expr formula =
      is_asserted ? implying(q.formula, body) : implying(negated(q.formula), negated(body));
  if (!made_.insert(formula).second) return;
  instances_.push_back({formula, !is_witness && q.use == Premise::counted, q.parent});
  use_of_instance_.push_back(q.use);
  if (is_witness) mention(formula[1], asserted, q.use, instances_.size() - 1);
}

std::vector<Expr> Instantiator::background() const {
  std::vector<Expr> facts;
  for (const auto& [sort, terms] : terms_) {
    for (const Expr& term : terms) {
      for (const auto& [left, right] : regroupings(term)) {
        // A twin that is not flattened, so that the solver sees the two operands.
        Symbol twin{term.name() + " of two", term.symbol()->arguments, term.sort()};
        facts.push_back(Expr::make(
            Expr::equality, {term, Expr::apply(std::make_shared<Symbol>(twin), {left, right})}));
      }
    }
  }
  add_transitivity(facts);
  return facts;
}

// From each a of a wanted a ≤ b, follow the links that may be known.
void Instantiator::add_transitivity(std::vector<Expr>& facts) const {
  std::vector<Expr> links;
  std::unordered_set<Expr, ExprHash> started;
  bool has_equations = false;  // which may join links whose ends look different
  for (const Expr& atom : atoms_) {
    if ((polarity_of(atom) & asserted) == 0) continue;
    has_equations = has_equations || atom.kind() == Expr::equality;
    if (atom.symbol() && atom.symbol()->chains && atom[0] != atom[1]) links.push_back(atom);
  }
  for (const Expr& wanted : atoms_) {
    if (!wanted.symbol() || !wanted.symbol()->chains || (polarity_of(wanted) & denied) == 0)
      continue;
    const auto from_start = [&](const Expr& end) { return wanted.with_parts({wanted[0], end}); };
    if (!started.insert(from_start(wanted[0])).second) continue;
    facts.push_back(from_start(wanted[0]));
    std::vector<Expr> reached = {wanted[0]};
    for (Index next = 0; next < reached.size() && facts.size() < 3 * most_instances; ++next) {
      for (const Expr& link : links) {
        if (link.symbol() != wanted.symbol() || (!has_equations && link[0] != reached[next]))
          continue;
        facts.push_back(implying(Expr::make(Expr::conjunction, {from_start(link[0]), link}),
                                 from_start(link[1])));
        if (!has_equations && std::ranges::count(reached, link[1]) == 0) reached.push_back(link[1]);
      }
    }
  }
}

}  // namespace ordo::logic
