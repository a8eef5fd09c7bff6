#include "ordo/lattices/irreducibles.hpp"

#include <fmt/format.h>

#include "checker/tasks/facts.hpp"
#include "checker/tasks/set_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"

namespace ordo::checker {

Task irreducibles_task(const Lattice& lattice, bool of_joins) {
  const auto why_not = [=](Index x) {
    const ElementSet& neighbours =
        of_joins ? lattice.poset().lower_covers(x) : lattice.poset().upper_covers(x);
    if (neighbours.empty())
      return fmt::format("the {} element is the {} of nothing", of_joins ? "least" : "largest",
                         of_joins ? "join" : "meet");
    return fmt::format("it is the {} of {}", of_joins ? "join" : "meet", spelt_out(neighbours));
  };
  return members_task(
      of_joins ? join_irreducibles(lattice) : meet_irreducibles(lattice), "element",
      {{},
       Form::members,
       of_joins ? "irreducible lattice cover join" : "irreducible lattice cover meet",
       facts_of({.poset = lattice.poset()})},
      why_not,
      fmt::format("count the edges that lead {} from each element", of_joins ? "down" : "up"));
}

std::vector<TaskKind> irreducibles_kinds() {
  return {{"irreducibles",
           [](const TomlSection& keys) {
             return fmt::format("Find the {}-irreducible elements of this lattice.",
                                keys.optional_text("of").value_or("join"));
           },
           [](Setting& s) {
             return irreducibles_task(s.lattice(), !s.is_second("of", "join", "meet"));
           },
           Recipe{random_lattices, Recipe::members}}};
}

}  // namespace ordo::checker
