#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "checker/notation/set_grammars.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/dimension/dimension.hpp"
#include "ordo/io/text.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/functions.hpp"
#include "ordo/relations/operations.hpp"

// Tasks that ask for one of many right arrangements of a poset. One that is valid and not the best
// earns up to half, by how far it has come from the trivial one.

namespace ordo::checker {
namespace {

Grammar element_sequences(const Poset& p) {
  return sequence_grammar(Lexicon(p.elements(), "element"));
}

double share_of_way(std::size_t trivial, std::size_t given, std::size_t best) {
  if (given == best) return 1;
  const auto way = [&](std::size_t to) {
    return static_cast<double>(to) - static_cast<double>(trivial);
  };
  return best == trivial ? 0 : 0.5 * std::max(0.0, way(given) / way(best));
}

std::optional<Finding> fault_in_extension(const Poset& p, const Entry& entry) {
  const NameList& order = entry.item[0];
  const auto name = [&](Index x) { return spelt_out(p.elements(), x); };
  ElementSet seen = p.elements().none();
  for (const Index x : order) {
    if (seen.contains(x))
      return Finding{"repeated-element", name(x) + " is listed twice", entry.line};
    seen.insert(x);
  }
  if (!seen.is_everything())
    return Finding{"left-out",
                   "a linear extension lists every element, and this lacks " + spelt_out(~seen),
                   entry.line};
  const Decision<Pair> extends = is_linear_extension(p, order);
  if (extends) return std::nullopt;
  const auto [x, y] = extends.witness();
  const bool is_upside_down = bool(is_linear_extension(p, {order.rbegin(), order.rend()}));
  return Finding{"out-of-order",
                 fmt::format("{1} comes before {0}, though {0} < {1}{2}", name(x), name(y),
                             is_upside_down ? ". The least element comes first" : ""),
                 entry.line, 0, Picture{p, {x, y}}};
}

std::optional<Finding> fault_in_chain(const Poset& p, const Entry& entry) {
  const NameList& chain = entry.item[0];
  const auto name = [&](Index x) { return spelt_out(p.elements(), x); };
  if (const Decision<Pair> linear = is_chain(p, p.elements().at(chain)); !linear) {
    return Finding{"not-a-chain",
                   fmt::format("this is no chain: {} and {} are incomparable",
                               name(linear.witness().first), name(linear.witness().second)),
                   entry.line, 0, Picture{p, {linear.witness().first, linear.witness().second}}};
  }
  for (const Index i : indices(1, entry.item[1].empty() ? 0 : chain.size())) {
    if (p.less(chain[i], chain[i - 1]))
      return Finding{
          "out-of-order",
          fmt::format("{} is below {}, not above it", name(chain[i]), name(chain[i - 1])),
          entry.line};
  }
  return std::nullopt;
}

std::vector<Entry> without_repeats(std::vector<Entry> entries) {
  std::set<NameList> seen;
  std::erase_if(entries, [&](const Entry& entry) { return !seen.insert(entry.item[0]).second; });
  return entries;
}

Judgement judge_chain_partition(const Poset& p, std::size_t fewest,
                                const std::vector<Entry>& chains) {
  ElementSet seen = p.elements().none();
  for (const Entry& chain : chains) {
    if (const auto fault = fault_in_chain(p, chain)) return with_credit(0, {*fault});
    for (const Index x : chain.item[0]) {
      if (seen.contains(x))
        return refused("repeated-element",
                       spelt_out(p.elements(), x) +
                           " is used twice, and the chains of a partition do not overlap",
                       chain.line);
      seen.insert(x);
    }
  }
  if (!seen.is_everything()) return refused("left-out", "no chain holds " + spelt_out(~seen));
  if (chains.size() == fewest) return with_credit(1, {});
  return with_credit(
      share_of_way(p.size(), chains.size(), fewest),
      {{"not-fewest",
        fmt::format(
            "these {} chains are a partition, but fewer will do: no antichain has {} elements",
            chains.size(), chains.size())}});
}

Judgement judge_realizer(const Poset& p, std::size_t wanted, bool is_fewest,
                         const std::vector<Entry>& entries) {
  std::vector<Map> places;
  for (const Entry& entry : entries) {
    if (const auto fault = fault_in_extension(p, entry)) return with_credit(0, {*fault});
    places.push_back(inverse_permutation(entry.item[0]));
  }
  if (entries.empty() && p.size() > 0) return refused("none", "every poset has a realizer");
  for (const Pair& pair : incomparability(p.order()).pairs()) {
    if (!std::ranges::all_of(
            places, [&](const Map& place) { return place[pair.first] < place[pair.second]; }))
      continue;
    return refused(
        "not-reversed",
        fmt::format(
            "{0} and {1} are incomparable, and yet {0} comes before {1} in each of your orders",
            spelt_out(p.elements(), pair.first), spelt_out(p.elements(), pair.second)));
  }
  if (entries.size() == wanted) return with_credit(1, {});
  const std::string has = "these " + counted(entries.size(), "order") + " realize the poset, but ";
  if (!is_fewest)
    return refused("wrong-number", has + std::to_string(wanted) + " different ones are asked for");
  return with_credit(entries.size() == wanted + 1 ? 0.5 : 0,
                     {{"not-fewest", has + "fewer will do"}});
}

std::string as_chains(const Poset& p, const std::vector<Path>& chains) {
  std::vector<std::string> lines;
  for (const Path& chain : chains) lines.push_back(to_string(chain, p.elements(), " < "));
  return lines_of_text(lines);
}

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

Task antichain_task(const Poset& poset) {
  const ElementSet best = largest_antichain(poset);
  const auto judge = [=](const Entry& entry) {
    const ElementSet set = poset.elements().at(entry.item[0]);
    if (const Decision<Pair> antichain = is_antichain(poset, set); !antichain) {
      return refused("comparable",
                     "this is no antichain: " +
                         to_string(Path{antichain.witness().first, antichain.witness().second},
                                   poset.elements(), " < "),
                     entry.line);
    }
    if (set.size() == best.size()) return with_credit(1, {});
    const ElementSet addable = ~(up_closure(poset, set) | down_closure(poset, set));
    const std::string reason =
        addable.empty() ? "nothing can be added to it, but maximal is not the same as largest"
                        : spelt_out(poset.elements(), addable.first()) + " can be added";
    return with_credit(
        share_of_way(1, set.size(), best.size()),
        {{"not-largest", "this is an antichain, and there is a larger one: " + reason,
          entry.line}});
  };
  return single_task(
      set_in_prose_grammar(Lexicon(poset.elements(), "element"),
                           "antichain largest maximum maximal biggest widest width poset"),
      judge, to_string(best) + '\n');
}

Task chain_partition_task(const Poset& poset) {
  const std::vector<Path> best = chain_partition(poset);
  return whole_task(
      element_sequences(poset),
      [=](const std::vector<Entry>& entries) {
        return judge_chain_partition(poset, best.size(), without_repeats(entries));
      },
      as_chains(poset, best));
}

Task realizer_task(const Poset& poset, std::optional<std::size_t> orders) {
  constexpr std::size_t budget = 100'000'000;
  std::optional<Realizer> best = minimum_realizer(poset, budget);
  if (!best) throw InputError("the dimension of this poset is too costly to compute");
  for (const LinearOrder& more : linear_extensions(poset)) {
    if (best->size() >= orders) break;
    if (std::ranges::count(*best, more) == 0) best->push_back(more);
  }
  if (orders && best->size() != orders)
    throw UnsuitableInput("this poset has no realizer with so many different orders");
  return whole_task(
      element_sequences(poset),
      [=, wanted = best->size()](const std::vector<Entry>& entries) {
        return judge_realizer(poset, wanted, !orders, without_repeats(entries));
      },
      as_chains(poset, *best));
}

}  // namespace ordo::checker
