#include <algorithm>
#include <map>
#include <set>

#include "checker/tasks/arrangements.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/posets/linear_extensions.hpp"
#include "ordo/posets/order_maps.hpp"

namespace ordo::checker {
namespace {

// The number before an element that has a line to itself, as in "2. walls".
std::optional<std::size_t> place_in(const Poset& p, const std::string& line, Index element) {
  const std::vector<Token> tokens = tokenize(code_points(line), Markup::drop);
  const std::vector<Token> name = tokenize(code_points(p.name(element)), Markup::drop);
  const auto words = [](const auto& all) {
    return std::ranges::count(all, Token::word, &Token::kind);
  };
  if (words(tokens) <= words(name)) return std::nullopt;
  return whole_number(std::ranges::find(tokens, Token::word, &Token::kind)->text);
}

// An order written one element to a line, if that is what the entries are. Where the lines are
// numbered the numbers give the order, and two elements with one number have none, unless every
// line has it, as Markdown allows.
std::optional<Entry> as_column(const Poset& p, const Answer& answer, std::vector<Entry> entries) {
  std::map<std::size_t, std::optional<std::size_t>> places;  // by line
  std::set<std::optional<std::size_t>> distinct;
  for (const auto& [line, item] : entries) {
    if (item[0].size() != 1 || places.contains(line) || entries.size() > 2 * p.size())
      return std::nullopt;
    places[line] =
        place_in(p, std::ranges::find(answer, line, &NumberedLine::number)->text, item[0][0]);
    distinct.insert(places[line]);
  }
  if (entries.size() < 2 || p.size() < 2) return std::nullopt;
  if (distinct.size() > 1 && (distinct.size() < entries.size() || !*distinct.begin()))
    return std::nullopt;
  std::ranges::stable_sort(entries, {}, [&](const Entry& entry) { return places.at(entry.line); });
  Entry column{places.begin()->first, Item(1)};
  for (const Entry& entry : entries) column.item[0].push_back(entry.item[0][0]);
  return column;
}

}  // namespace

Task linear_extension_task(const Poset& poset) {
  if (poset.size() == 0) throw InputError("the poset is empty");
  const auto judge = [=](const Entry& entry) {
    const auto fault = fault_in_extension(poset, entry);
    return fault ? with_credit(0, {*fault}) : with_credit(1, {});
  };
  Grammar grammar = element_sequences(poset);
  grammar.read = [read = grammar.read](const Phrase& phrase, Span span) {
    Best<Item> order = read(phrase, span);
    if (order) order.value->resize(1);  // a, b and a < b are one answer
    return order;
  };
  Task task = single_task(grammar, judge,
                          to_string(topological_sort(poset), poset.elements(), ", ") + '\n');
  task.judge = [=, as_one_line = task.judge](const Answer& answer) {
    const Entries read = read_entries(answer, grammar);
    const std::optional<Entry> column = as_column(poset, answer, read.entries);
    if (!column) return as_one_line(answer);
    Judgement judgement = judge(*column);
    judgement.findings.insert(judgement.findings.begin(), read.faults.begin(), read.faults.end());
    return judgement;
  };
  return task;
}

std::vector<TaskKind> linear_extension_kinds() {
  return {{"linear-extension",
           always("Give a linear extension of this poset, the least element first."),
           [](Setting& s) { return linear_extension_task(s.poset()); },
           Recipe{random_posets, Recipe::fixed}}};
}

}  // namespace ordo::checker
