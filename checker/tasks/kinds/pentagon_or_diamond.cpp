#include <fmt/format.h>

#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/lattices/morphisms.hpp"
#include "ordo/lattices/standard_lattices.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/posets/order_maps.hpp"

namespace ordo::checker {
namespace {

Judgement judge_forbidden(const Lattice& l, const Entry& entry) {
  const ElementSet set = l.elements().at(entry.item[0]);
  if (set.size() != 5)
    return refused(
        "not-five",
        fmt::format("a pentagon or a diamond has 5 elements, and this has {}", set.size()),
        entry.line);
  if (const Decision<ElementSet> closed = is_sublattice(l, set); !closed) {
    const ElementSet& pair = closed.witness();
    const bool lacks_join = !set.contains(l.join(pair));
    return refused("not-a-sublattice",
                   fmt::format("this is no sublattice: the {} of {} is {}, which it lacks",
                               lacks_join ? "join" : "meet", spelt_out(pair),
                               spelt_out(l.elements(), lacks_join ? l.join(pair) : l.meet(pair))),
                   entry.line);
  }
  const Poset part = subposet(l.poset(), set);
  if (find_order_isomorphism(part, pentagon().poset()) ||
      find_order_isomorphism(part, diamond().poset()))
    return with_credit(1, {});
  return refused("other-shape", "this is a sublattice of another shape: " + to_string(part),
                 entry.line);
}

}  // namespace

Task pentagon_or_diamond_task(const Lattice& lattice) {
  const auto five = find_pentagon(lattice);
  const auto found = five ? five : find_diamond(lattice);
  const auto judge = [=](const Entries& entries) {
    if (!entries.empty() && !united(entries).item[0].empty())
      return judge_forbidden(lattice, united(entries));
    return found ? refused("none", "this lattice is not distributive, so it holds one")
                 : with_credit(1, {});
  };
  return whole_task({set_grammar(Lexicon(lattice.elements(), "element")), Form::members,
                     "pentagon diamond lattice none", facts_of({.poset = lattice.poset()})},
                    judge, found ? to_string(*found) + '\n' : "{}\n");
}

std::vector<TaskKind> pentagon_or_diamond_kinds() {
  return {{"pentagon-or-diamond",
           always("Find a sublattice of this lattice that is a pentagon or a diamond."),
           [](Setting& s) { return pentagon_or_diamond_task(s.lattice()); },
           Recipe{random_nondistributive_lattices, Recipe::fixed}}};
}

}  // namespace ordo::checker
