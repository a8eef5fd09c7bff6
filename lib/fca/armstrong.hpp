#pragma once

#include <optional>

#include "ordo/fca/implication.hpp"

// Section 5.6. All sets must come from one universe of attributes.

namespace ordo {

enum class ArmstrongRule {
  given,
  identity,      ///< (1) X → X
  augmentation,  ///< (2) from X → Y, X ∪ Z → Y
  chaining,      ///< (3) from X → Y and Y ∪ Z → W, X ∪ Z → W
};

struct DerivationStep {
  Implication implication;
  ArmstrongRule rule;
  std::vector<Index> from = {};  ///< earlier steps, in the order in which the rule names them
};

using Derivation = std::vector<DerivationStep>;

/// Whether a rule other than `given` leads from these implications to that one. O(|M|).
bool follows_by(ArmstrongRule rule, const Implications& from, const Implication& result);

/// Fails at the first step that is not given and does not follow. O(steps × |L| |M|).
Decision<Index> is_derivation(const Derivation& derivation, const Implications& given);

/// A derivation that ends in the goal, if the goal follows (Theorem 5.2). It uses no implication
/// that it does not need. O(|L| |M|²).
std::optional<Derivation> derive(const Implications& given, const Implication& goal);

/// Numbered lines such as "3. {a} -> {c}  by (3) from 1, 2". Linear in the result.
std::string to_string(const Derivation& derivation);

}  // namespace ordo
