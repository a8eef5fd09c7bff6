#include <algorithm>
#include <set>

#include "checker/tasks/arrangements.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/posets/linear_extensions.hpp"
#include "ordo/posets/order_maps.hpp"

namespace ordo::checker {
namespace {

// An order written one element to a line, if that is what the entries are. Where the lines are
// numbered the numbers give the order, and two elements with one number have none, unless every
// line has it, as Markdown allows.
std::optional<Entry> as_column(Entries entries) {
  std::set<std::optional<std::size_t>> numbers;
  for (const Entry& entry : entries) {
    if (entry.item[0].size() != 1) return std::nullopt;
    numbers.insert(entry.number);
  }
  if (numbers.size() > 1 && (numbers.size() < entries.size() || !*numbers.begin()))
    return std::nullopt;
  Entry column{entries[0].line, Item(1)};
  std::ranges::stable_sort(entries, {}, &Entry::number);
  for (const Entry& entry : entries) column.item[0].push_back(entry.item[0][0]);
  return column;
}

}  // namespace

Task linear_extension_task(const Poset& poset) {
  if (poset.size() == 0) throw InputError("the poset is empty");
  const auto judge = [=](const Entries& entries) {
    if (entries.empty()) return refused("none", "there is one");
    const std::optional<Entry> column = poset.size() > 1 ? as_column(entries) : std::nullopt;
    for (const Entry& entry : column ? Entries{*column} : entries) {
      if (const auto fault = fault_in_extension(poset, entry)) return with_credit(0, {*fault});
    }
    return with_credit(1, {});
  };
  return whole_task({element_sequences(poset), Form::members, "extension linear least chain",
                     facts_of({.poset = poset})},
                    judge, to_string(topological_sort(poset), poset.elements(), ", ") + '\n');
}

std::vector<TaskKind> linear_extension_kinds() {
  return {{"linear-extension",
           always("Give a linear extension of this poset, the least element first."),
           [](Setting& s) { return linear_extension_task(s.poset()); },
           Recipe{random_posets, Recipe::fixed}}};
}

}  // namespace ordo::checker
