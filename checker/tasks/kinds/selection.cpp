#include <algorithm>

#include "checker/tasks/facts.hpp"
#include "checker/tasks/set_marking.hpp"
#include "checker/tasks/task_kind.hpp"

namespace ordo::checker {

Task selection_task(const Names& names, const std::vector<std::string>& wanted,
                    const std::string& why_not) {
  Task task = members_task(
      Elements(names).named(wanted), "element",
      {{}, Form::members, "pair none", facts_of({.names = names})}, [=](Index) { return why_not; },
      "try each against the definition");
  task.guide += " Choose among: " + joined(names.names(), "; ");
  return task;
}

std::vector<TaskKind> selection_kinds() {
  const auto make = [](Setting& s) {
    std::vector<std::string> all = s.keys.texts("wanted");
    for (const std::string& other : s.keys.texts("others")) all.push_back(other);
    std::ranges::sort(all);
    if (std::ranges::adjacent_find(all) != all.end()) throw InputError("a name is listed twice");
    return selection_task(Names(all), s.keys.texts("wanted"), s.keys.text("why_not"));
  };
  return {{"selection", {}, make}};
}

}  // namespace ordo::checker
