#pragma once

#include <vector>

#include "ordo/core/decision.hpp"
#include "ordo/fca/context.hpp"

// Section 5.6. Every function here requires its sets to come from one universe of attributes.

namespace ordo {

/// A → B: whatever has all of A has all of B.
struct Implication {
  AttributeSet premise;
  AttributeSet conclusion;

  bool operator==(const Implication&) const = default;
};

using Implications = std::vector<Implication>;

/// T ⊨ A → B. O(|M|).
bool respects(const AttributeSet& set, const Implication& implication);

/// T ⊨ L. Fails at the position of an implication that the set breaks. O(|L| |M|).
Decision<Index> is_model(const AttributeSet& set, const Implications& implications);

/// Definition 5.6. Fails at an object with the premise and without the conclusion. O(|G| |M|).
Decision<Index> is_valid(const Context& context, const Implication& implication);

/// Whether every model of L respects the implication. Fails with the least model that holds the
/// premise, which then lacks some of the conclusion. O(|L| |M|).
Decision<AttributeSet> entails(const Implications& implications, const Implication& consequence);

/// Whether each list entails the other. Fails at an implication of one that the other does not
/// entail. O(|L₁| |L₂| |M|).
Decision<Implication> are_equivalent(const Implications& first, const Implications& second);

/// The implication as "{c, d} -> {b}", which the checker reads back. O(|M|).
std::string to_string(const Implication& implication);
std::ostream& operator<<(std::ostream& out, const Implication& implication);

}  // namespace ordo
