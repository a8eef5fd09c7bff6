#pragma once

#include <array>
#include <string_view>

#include "ordo/core/decision.hpp"
#include "ordo/relations/relation.hpp"

// The seven properties of Definition 1.6, and the kinds of relation of Section 1.7.
// Every function here requires a relation on one set.

namespace ordo {

/// Fails at an a without a R a. O(n).
Decision<Index> is_reflexive(const Relation& r);
/// Fails at an a with a R a. O(n).
Decision<Index> is_antireflexive(const Relation& r);
/// Fails at (a, b) with a R b and not b R a. O(n²).
Decision<Pair> is_symmetric(const Relation& r);
/// Fails at (a, b) with a R b and b R a; a and b may be one element. O(n²).
Decision<Pair> is_asymmetric(const Relation& r);
/// Fails at distinct a, b with a R b and b R a. O(n²).
Decision<Pair> is_antisymmetric(const Relation& r);
/// Fails at (a, b, c) with a R b and b R c, and not a R c. O(n³).
Decision<Triple> is_transitive(const Relation& r);
/// Fails at distinct a, b related in neither direction. O(n²).
Decision<Pair> is_linear(const Relation& r);

enum class Property {
  reflexive,
  antireflexive,
  symmetric,
  asymmetric,
  antisymmetric,
  transitive,
  linear
};

inline constexpr std::array all_properties = {
    Property::reflexive,     Property::antireflexive, Property::symmetric, Property::asymmetric,
    Property::antisymmetric, Property::transitive,    Property::linear};

/// "reflexive", and so on. O(1).
std::string_view name_of(Property property);

/// A property that fails, and the one, two or three elements at which it does.
struct Violation {
  Property property;
  std::vector<Index> elements;
};

/// Fails at the first of the properties that the relation lacks. O(n³).
Decision<Violation> has_properties(const Relation& r, const std::vector<Property>& properties);

/// Reflexive and symmetric. O(n²).
Decision<Violation> is_tolerance(const Relation& r);
/// Reflexive, symmetric and transitive. O(n³).
Decision<Violation> is_equivalence(const Relation& r);
/// Reflexive and transitive (Definition 3.1). O(n³).
Decision<Violation> is_quasi_order(const Relation& r);
/// Reflexive, antisymmetric and transitive. O(n³).
Decision<Violation> is_partial_order(const Relation& r);
/// Antireflexive and transitive (Definition 3.3). O(n³).
Decision<Violation> is_strict_order(const Relation& r);
/// A partial order that is linear. O(n³).
Decision<Violation> is_linear_order(const Relation& r);

/// The violation in words, such as "a R b and b R c, but not a R c". O(1).
std::string explain(const Violation& violation, const Elements& elements);

}  // namespace ordo
