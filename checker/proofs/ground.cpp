#include "checker/proofs/ground.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <unordered_map>
#include <utility>

namespace ordo::logic {
namespace {

constexpr std::size_t most_cases = 20'000;

// Proof by cases, with unit propagation and congruence closure. Terms and formulas alike are nodes
// that fall into classes of equals, and a formula is true when it is in the class of the node
// `top`.
class CaseSplit {
 public:
  bool refutes(const Expr& formula) {
    const Literal all = literal_of(formula);
    Classes classes{index_list(node_count_)};
    classes.make_true(all);
    return is_closed(classes);
  }

 private:
  static constexpr Index top = 0, bottom = 1;

  struct Literal {
    Index node;
    bool is_positive = true;
    Literal operator!() const { return {node, !is_positive}; }
  };
  struct Conjunction {
    Literal whole;
    std::vector<Literal> parts;
  };
  struct Application {
    Index node;
    Index head;
    std::vector<Index> operands;
  };
  struct Equation {
    Literal whole;
    Index left, right;
  };

  struct Classes {
    std::vector<Index> parent;
    bool has_changed = false;

    Index find(Index node) const {
      while (parent[node] != node) node = parent[node];
      return node;
    }
    void merge(Index a, Index b) {
      const Index first = find(a), second = find(b);
      parent[std::max(first, second)] = std::min(first, second);
      has_changed = has_changed || first != second;
    }
    bool is_true(Literal l) const { return find(l.node) == find(l.is_positive ? top : bottom); }
    void make_true(Literal l) { merge(l.node, l.is_positive ? top : bottom); }
    bool is_absurd() const { return find(top) == find(bottom); }
  };

  Literal all_of(std::vector<Literal> parts) {
    return conjunctions_.emplace_back(Conjunction{{node_count_++}, std::move(parts)}).whole;
  }
  Literal same(Literal a, Literal b) { return all_of({!all_of({a, !b}), !all_of({b, !a})}); }

  Literal literal_of(const Expr& e) {
    if (const auto known = literals_.find(e); known != literals_.end()) return known->second;
    return literals_.emplace(e, new_literal(e)).first->second;
  }

  Literal new_literal(const Expr& e) {
    if (e.kind() == Expr::variable || e.is_quantifier()) return {node_count_++};
    std::vector<Literal> parts;
    for (const Expr& part : e.parts()) parts.push_back(literal_of(part));
    switch (e.kind()) {
      case Expr::negation: return !parts.at(0);
      case Expr::conjunction: return all_of(parts);
      case Expr::disjunction:
        for (Literal& part : parts) part = !part;
        return !all_of(parts);
      case Expr::implication: return !all_of({parts.at(0), !parts.at(1)});
      case Expr::equivalence: return same(parts.at(0), parts.at(1));
      case Expr::equality:
        if (e[0].sort() == truth) return same(parts.at(0), parts.at(1));
        equations_.push_back({{node_count_++}, parts.at(0).node, parts.at(1).node});
        return equations_.back().whole;
      default: return application_of(e.name(), parts);
    }
  }

  Literal application_of(const std::string& name, const std::vector<Literal>& operands) {
    std::vector<Index> nodes;
    for (const Literal operand : operands)
      nodes.push_back(operand.is_positive ? operand.node : all_of({operand}).node);
    const Index head = heads_.emplace(name, heads_.size()).first->second;
    applications_.push_back({node_count_, head, nodes});
    return {node_count_++};
  }

  // The parts that are not yet known to be true.
  static std::vector<Literal> open_parts(const Conjunction& conjunction, const Classes& classes) {
    std::vector<Literal> open = conjunction.parts;
    std::erase_if(open, [&](Literal part) { return classes.is_true(part); });
    return open;
  }

  void propagate_connectives(Classes& classes) const {
    for (const Conjunction& conjunction : conjunctions_) {
      const std::vector<Literal> open = open_parts(conjunction, classes);
      for (const Literal part : open) {
        if (classes.is_true(conjunction.whole)) classes.make_true(part);
        if (classes.is_true(!part)) classes.make_true(!conjunction.whole);
      }
      if (open.empty()) classes.make_true(conjunction.whole);
      if (open.size() == 1 && classes.is_true(!conjunction.whole)) classes.make_true(!open[0]);
    }
  }

  void propagate_equality(Classes& classes) const {
    for (const auto& [whole, left, right] : equations_) {
      if (classes.is_true(whole)) classes.merge(left, right);
      if (classes.find(left) == classes.find(right)) classes.make_true(whole);
    }
    std::map<std::vector<Index>, Index> first_of_shape;
    for (const auto& [node, head, operands] : applications_) {
      std::vector<Index> shape = {head};
      for (const Index operand : operands) shape.push_back(classes.find(operand));
      classes.merge(first_of_shape.emplace(std::move(shape), node).first->second, node);
    }
  }

  // A part of the shortest conjunction that must be false, and has no false part yet.
  std::optional<Literal> undecided(const Classes& classes) const {
    std::vector<Literal> shortest;
    for (const Conjunction& conjunction : conjunctions_) {
      if (!classes.is_true(!conjunction.whole)) continue;
      const std::vector<Literal> open = open_parts(conjunction, classes);
      if (std::ranges::none_of(open, [&](Literal part) { return classes.is_true(!part); }) &&
          (shortest.empty() || open.size() < shortest.size()))
        shortest = open;
    }
    return shortest.empty() ? std::nullopt : std::optional(shortest.front());
  }

  bool is_closed(Classes classes) {
    while (std::exchange(classes.has_changed, false) && !classes.is_absurd()) {
      propagate_connectives(classes);
      if (!classes.has_changed) propagate_equality(classes);
    }
    if (classes.is_absurd()) return true;
    const std::optional<Literal> split = undecided(classes);
    if (!split || ++cases_ > most_cases) return false;
    Classes other = classes;
    classes.make_true(!*split);
    other.make_true(*split);
    return is_closed(std::move(classes)) && is_closed(std::move(other));
  }

  Index node_count_ = 2;
  std::unordered_map<Expr, Literal, ExprHash> literals_;
  std::map<std::string, Index> heads_;
  std::vector<Conjunction> conjunctions_;
  std::vector<Application> applications_;
  std::vector<Equation> equations_;
  std::size_t cases_ = 0;
};

}  // namespace

bool is_contradictory(const std::vector<Expr>& formulas) {
  return CaseSplit().refutes(Expr::make(Expr::conjunction, formulas));
}

}  // namespace ordo::logic
