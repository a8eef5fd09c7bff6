#pragma once

#include <map>

#include "checker/proofs/proof.hpp"

namespace ordo::logic {

/// What a line of a proof has brought in.
struct Fact {
  enum Role {
    given,     ///< by the problem
    assumed,   ///< by take or assume, with any new variables
    obtained,  ///< of new variables that are known to exist
    step,
    block,  ///< what a whole block has shown
  } role;
  Expr formula;
  Standing standing = Standing::sound;
  std::string label = {};
  std::vector<Expr> variables = {};
  bool is_readable = true;
};

/// The facts in sight at some line, outermost block first. Each function is linear in them.
class Scope {
 public:
  const std::vector<Fact>& facts() const { return facts_; }
  std::vector<Fact>& facts() { return facts_; }
  std::size_t depth() const { return facts_.size(); }
  /// Forgets all that came after that depth.
  void leave(std::size_t depth);

  /// Brings in variables as new ones, which nothing earlier can be about. Throws SyntaxError if a
  /// name is in use. Gives each with its replacement.
  Substitution introduce(const std::vector<Expr>& variables);
  /// The free variables of a parsed formula that are not in sight.
  std::vector<Expr> unknown_in(const Expr& parsed) const;
  /// The parsed formula about the variables in sight.
  Expr resolved(const Expr& parsed) const;
  /// Whether a block that has ended had a variable, or a step, of this name.
  bool had_variable(const std::string& name) const { return gone_variables_.contains(name); }
  bool had_label(const std::string& label) const { return gone_labels_.contains(label); }

  std::vector<Expr> hypotheses() const;
  /// The worst standing of a readable fact from that depth on.
  Standing worst_from(std::size_t depth) const;

  /// The depth of the first `take` such that the claim has no variable from there on.
  std::optional<Index> first_taken_apart_from(const Expr& claim) const;

  /// All that came after a depth as one formula without its variables: take becomes "for all",
  /// assume "implies", and obtain "there is". Facts of a worse standing are left out.
  Expr summary(std::size_t depth, Standing worst) const;

 private:
  Substitution in_sight() const;

  std::vector<Fact> facts_;
  std::set<std::string> gone_variables_, gone_labels_;
  std::size_t serials_used_ = 0;
};

}  // namespace ordo::logic
