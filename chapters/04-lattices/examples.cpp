#include "chapters/examples.hpp"

#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/closure.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/lattices/irreducibles.hpp"
#include "ordo/lattices/morphisms.hpp"
#include "ordo/lattices/standard_lattices.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/relations/partition.hpp"

namespace ordo::examples {

EXAMPLE(semilattices, "Example 4.1") {
  const Poset vee = Poset::of_chains({{"0", "a"}, {"0", "b"}});
  say(vee, " has meets: ", is_lower_semilattice(vee), ", joins: ", is_upper_semilattice(vee));
  say(dual(vee), " has joins: ", is_upper_semilattice(dual(vee)));
}

EXAMPLE(bow_tie, "Example 4.2") {
  const Poset p = Poset::of_chains({{"a", "c"}, {"a", "d"}, {"b", "c"}, {"b", "d"}});
  const ElementSet pair = p.elements().named({"a", "b"});
  say("upper bounds of ", pair, ": ", upper_bounds(p, pair));
  say("a least one: ", supremum(p, pair).has_value());
  say("with an element m between them all: ",
      is_lattice(Poset::of_chains({{"0", "a", "m", "c", "1"}, {"0", "b", "m", "d", "1"}})));
}

EXAMPLE(partition_join, "Example 4.3") {
  const Elements set = Elements::numbered(4);
  const Partition a = Partition::by_labels(set, {0, 0, 1, 1});
  const Partition b = Partition::by_labels(set, {0, 1, 1, 2});
  say(a, " ∨ ", b, " = ", join(a, b));
  say(a, " ∧ ", b, " = ", meet(a, b));
}

EXAMPLE(closure_system, "Section 4.3") {
  const Elements set = Elements::lettered(4);
  const Family<Element> closed = intersections(
      set, {set.named({"a", "b", "c"}), set.named({"b", "c", "d"}), set.named({"a", "b"})});
  for (const ElementSet& member : closed) say(member);
  say("the closure of {c} is ", closure_operator(closed)(set.named({"c"})));
}

EXAMPLE(sublattice, "Example 4.4") {
  const Lattice cube = boolean_lattice(3);
  const ElementSet part = cube.elements().named({"{}", "{a}", "{b}", "{a, b, c}"});
  say("it is a lattice in the order it inherits: ", is_lattice(subposet(cube.poset(), part)));
  say("it is no sublattice, because of ", is_sublattice(cube, part).witness());
  say("it generates ", generated_sublattice(cube, part));
}

EXAMPLE(ring_of_sets, "Example 4.5") {
  const Lattice ring = ideal_lattice(Poset::of_chains({{"a", "c"}, {"b"}}));
  say(ring.elements().all());
  say("distributive: ", is_distributive(ring), ", Boolean: ", is_boolean(ring));
}

EXAMPLE(irreducibles, "Section 4.8") {
  const Lattice divisors = divisor_lattice(60);
  say("join-irreducible: ", join_irreducibles(divisors));
  say("meet-irreducible: ", meet_irreducibles(divisors));
}

}  // namespace ordo::examples
