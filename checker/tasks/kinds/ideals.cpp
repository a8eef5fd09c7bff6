#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/facts.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/set_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/core/families.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo::checker {

Task ideals_task(const Poset& poset) {
  std::vector<ElementSet> family;
  for (const ElementSet& ideal : ideals(poset)) {
    family.push_back(ideal);
    check_answer_size(family.size(), "ideal");
  }
  std::ranges::sort(family, listed_before<Element>);
  return family_task(poset.elements(), {.poset = poset}, family, "ideal",
                     [=](const ElementSet& set) -> std::optional<std::string> {
                       const Decision<Pair> ideal = is_ideal(poset, set);
                       if (ideal) return std::nullopt;
                       return fmt::format(
                           "it holds {} and not {}, which is below it{}",
                           spelt_out(poset.elements(), ideal.witness().first),
                           spelt_out(poset.elements(), ideal.witness().second),
                           is_filter(poset, set) ? ". It is a filter, which is closed upward" : "");
                     });
}

std::vector<TaskKind> ideals_kinds() {
  return {{"ideals", always("List all order ideals of this poset."),
           [](Setting& s) { return ideals_task(s.poset()); },
           Recipe{random_posets, Recipe::lines}}};
}

}  // namespace ordo::checker
