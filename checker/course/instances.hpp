#pragma once

#include "checker/course/task_catalogue.hpp"

// Random inputs. Each function makes one attempt, and gives nothing if the outcome is degenerate;
// its comment says what it rules out. Each is O(n³) for sides of at most n, and requires n ≥ 3.
// A change to the order of the throws changes every student's variant.

namespace ordo::checker {

class Dice;

struct Dimensions {
  std::size_t rows;     ///< or elements
  std::size_t columns;  ///< for a context, a table or implications
  std::size_t percent;  ///< the chance of each cross, pair or edge
};

/// No row or column is empty, full or repeated.
std::optional<Instance> draw_context(Dice& dice, Dimensions size);
/// The same, and some row and some column are each the intersection of two others.
std::optional<Instance> draw_reducible_context(Dice& dice, Dimensions size);
/// Connected, no chain, with a chain of three, and not sorted by the alphabet.
std::optional<Instance> draw_poset(Dice& dice, Dimensions size);
/// No chain. `percent` is not used.
std::optional<Instance> draw_lattice(Dice& dice, Dimensions size);
std::optional<Instance> draw_nondistributive_lattice(Dice& dice, Dimensions size);
/// Connected and not complete, as a graph. It may be made reflexive, symmetric or transitive,
/// since a plain random relation has none of the properties.
std::optional<Instance> draw_relation(Dice& dice, Dimensions size);
/// Connected and not complete; so the tolerance is no equivalence.
std::optional<Instance> draw_graph(Dice& dice, Dimensions size);
std::optional<Instance> draw_tolerance(Dice& dice, Dimensions size);
/// Values from 1 to 3, with no constant column and no repeated row. `percent` is not used.
std::optional<Instance> draw_table(Dice& dice, Dimensions size);
/// Such a table, and such a context on its attributes.
std::optional<Instance> draw_table_and_context(Dice& dice, Dimensions size);
/// One for each row, none trivial and no two with one premise. `percent` is not used.
std::optional<Instance> draw_implications(Dice& dice, Dimensions size);
/// Such implications, and then a goal that follows from them and from no single one.
std::optional<Instance> draw_derivation(Dice& dice, Dimensions size);

}  // namespace ordo::checker
