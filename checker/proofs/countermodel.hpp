#pragma once

#include <optional>

#include "checker/proofs/theory.hpp"
#include "checker/proofs/work.hpp"
#include "ordo/io/structure.hpp"

namespace z3 {
class context;
}

namespace ordo::logic {

inline constexpr std::size_t largest_model = 6;

struct Countermodel {
  /// In words: the structure, the value of each variable, and those of the claim's two sides.
  std::string description;
  /// An order, a context or a relation of it, to draw.
  std::optional<Structure> picture;
  /// The same for a program: the size of each plain sort, and by its text the value of each
  /// variable and of each entry of an undefined symbol. A set is a mask of bits.
  std::size_t size;
  std::map<std::string, std::uint64_t> values;
};

struct Refuting {
  std::optional<Countermodel> model;
  Work work;
};

/// A smallest model of the theory in which the hypotheses hold and the claim does not. Sorts of
/// `least` to `most` elements are tried, as far as a fixed number of solver steps reaches;
/// quantifiers are written out, so the solver sees ground formulas only.
Refuting find_countermodel(const Theory& theory, const std::vector<Expr>& hypotheses,
                           const Expr& claim, std::size_t least = 1,
                           std::size_t most = largest_model);

/// Whether a short search, over sorts of one or two elements, finds that the formulas can all be
/// true. Of the theory, only what they say and what its notation takes for granted need hold.
bool has_tiny_model(const Theory& theory, std::vector<Expr> formulas, z3::context& context);

/// How many steps all the solvers of a context have taken. O(1).
std::size_t solver_steps_in(z3::context& context);

}  // namespace ordo::logic
