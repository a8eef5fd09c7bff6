#include "checker/tasks/instances.hpp"

#include <set>

#include "checker/tasks/dice.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/graphs/connectivity.hpp"
#include "ordo/io/write.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/operations.hpp"

namespace ordo::checker {
namespace {

bool has_plain_row(const Context& context) {
  std::set<AttributeSet> seen = {context.attributes().none(), context.attributes().all()};
  for (const Index g : context.objects()) {
    if (!seen.insert(context.intent_of(g)).second) return true;
  }
  return false;
}

bool is_sorted_by_name(const Poset& poset) {
  return std::ranges::all_of(poset.covers().pairs(),
                             [](const Pair& cover) { return cover.first < cover.second; });
}

Relation forward_arcs(Dice& dice, Dimensions size) {
  const std::vector<Index> place = dice.permutation(size.rows);
  return Relation::where(Elements::lettered(size.rows), [&](Index a, Index b) {
    return place[a] < place[b] && dice.chance(size.percent);
  });
}

bool is_connected_and_incomplete(const Relation& pairs) {
  const Graph graph(pairs - identity(pairs.elements()));
  return is_connected(graph) && graph != complete_graph(pairs.elements());
}

// Every lattice is a family of sets that is closed under intersection and holds the whole.
std::optional<Poset> lattice_order(Dice& dice, std::size_t size) {
  const std::size_t points = size / 2 + 1;
  const std::size_t subsets = std::size_t{1} << points;
  std::set<Index> family = {subsets - 1};
  for (std::size_t throws = 0; family.size() < size && throws < 10 * size; ++throws) {
    const Index added = dice.below(subsets);
    for (const Index member : std::set(family)) family.insert(member & added);
  }
  if (family.size() != size) return std::nullopt;
  const std::vector<Index> sets(family.begin(), family.end());
  const std::vector<Index> place = dice.permutation(size);
  Poset order = Poset::where(Elements::lettered(size), [&](Index a, Index b) {
    return (sets[place[a]] & ~sets[place[b]]) == 0;
  });
  if (is_chain(order, order.elements().all())) return std::nullopt;
  return order;
}

}  // namespace

std::optional<Instance> draw_context(Dice& dice, Dimensions size) {
  Context context = Context::where(Objects::numbered(size.rows), Attributes::lettered(size.columns),
                                   [&](Index, Index) { return dice.chance(size.percent); });
  if (has_plain_row(context) || has_plain_row(transposed(context))) return std::nullopt;
  return Structure(std::move(context));
}

std::optional<Instance> draw_reducible_context(Dice& dice, Dimensions size) {
  const Context plain =
      Context::where(Objects::numbered(size.rows), Attributes::lettered(size.columns),
                     [&](Index, Index) { return dice.chance(size.percent); });
  // On each side, the first of some order gives way to the intersection of the next two.
  const std::vector<Index> rows = dice.permutation(size.rows);
  const std::vector<Index> columns = dice.permutation(size.columns);
  const auto sources = [](const std::vector<Index>& order, Index x) {
    return x == order[0] ? std::vector{order[1], order[2]} : std::vector{x};
  };
  Context context = Context::where(plain.objects(), plain.attributes(), [&](Index g, Index m) {
    return plain.attributes()
        .at(sources(columns, m))
        .is_subset_of(plain.prime(plain.objects().at(sources(rows, g))));
  });
  if (has_plain_row(context) || has_plain_row(transposed(context))) return std::nullopt;
  return Structure(std::move(context));
}

std::optional<Instance> draw_poset(Dice& dice, Dimensions size) {
  const Relation arcs = forward_arcs(dice, size);
  if (!is_connected(Graph(arcs))) return std::nullopt;
  Poset poset = Poset::generated_by(arcs);
  const std::size_t longest = longest_chain(poset).size();
  if (longest < 3 || longest == poset.size() || is_sorted_by_name(poset)) return std::nullopt;
  return Structure(std::move(poset));
}

std::optional<Instance> draw_lattice(Dice& dice, Dimensions size) {
  const std::optional<Poset> order = lattice_order(dice, size.rows);
  if (!order) return std::nullopt;
  return Structure(*order);
}

std::optional<Instance> draw_nondistributive_lattice(Dice& dice, Dimensions size) {
  const std::optional<Poset> order = lattice_order(dice, size.rows);
  if (!order || is_distributive(Lattice(*order))) return std::nullopt;
  return Structure(*order);
}

std::optional<Instance> draw_relation(Dice& dice, Dimensions size) {
  const Elements elements = Elements::lettered(size.rows);
  Relation pairs =
      Relation::where(elements, [&](Index, Index) { return dice.chance(size.percent); });
  switch (dice.below(4)) {
    case 0: pairs = pairs | inverse(pairs); break;
    case 1: pairs = pairs - inverse(pairs); break;
    case 2: pairs = transitive_closure(pairs); break;
    default: break;
  }
  switch (dice.below(3)) {
    case 0: pairs = pairs | identity(elements); break;
    case 1: pairs = pairs - identity(elements); break;
    default: break;
  }
  if (!is_connected_and_incomplete(pairs)) return std::nullopt;
  return Structure(std::move(pairs));
}

std::optional<Instance> draw_graph(Dice& dice, Dimensions size) {
  const Relation arcs = forward_arcs(dice, size);
  if (!is_connected_and_incomplete(arcs)) return std::nullopt;
  return Structure(Graph(arcs));
}

std::optional<Instance> draw_tolerance(Dice& dice, Dimensions size) {
  const Relation arcs = forward_arcs(dice, size);
  if (!is_connected_and_incomplete(arcs)) return std::nullopt;
  return Structure(arcs | inverse(arcs) | identity(arcs.elements()));
}

std::optional<Instance> draw_table(Dice& dice, Dimensions size) {
  std::vector rows(size.rows, std::vector<ManyValuedContext::Value>(size.columns));
  for (auto& row : rows) {
    for (auto& cell : row) cell = std::to_string(1 + dice.below(3));
  }
  if (std::set(rows.begin(), rows.end()).size() < rows.size()) return std::nullopt;
  ManyValuedContext table(Objects::numbered(size.rows, "g"), Attributes::lettered(size.columns),
                          rows);
  for (const Index m : table.attributes()) {
    if (table.values_of(m).size() == 1) return std::nullopt;
  }
  return table;
}

std::optional<Instance> draw_table_and_context(Dice& dice, Dimensions size) {
  const std::optional<Instance> table = draw_table(dice, size);
  const std::optional<Instance> context = draw_context(dice, size);
  if (!table || !context) return std::nullopt;
  return std::pair(std::get<ManyValuedContext>(*table),
                   std::get<Context>(std::get<Structure>(*context)));
}

std::optional<Instance> draw_implications(Dice& dice, Dimensions size) {
  ImplicationFile drawn{Attributes::lettered(size.columns), {}};
  std::set<AttributeSet> premises;
  while (drawn.implications.size() < size.rows) {
    const std::vector<Index> order = dice.permutation(size.columns);
    const AttributeSet premise = drawn.attributes.at({order[0], order[dice.below(2)]});
    if (!premises.insert(premise).second) return std::nullopt;
    drawn.implications.push_back({premise, drawn.attributes.at({order[2]})});
  }
  return drawn;
}

std::optional<Instance> draw_derivation(Dice& dice, Dimensions size) {
  std::optional<Instance> drawn = draw_implications(dice, size);
  if (!drawn) return std::nullopt;
  auto& [attributes, given] = std::get<ImplicationFile>(*drawn);
  const std::vector<Index> order = dice.permutation(size.columns);
  const AttributeSet premise = attributes.at({order[0], order[dice.below(2)]});
  const std::vector<Index> distant =
      (simple_closure(premise, given) - premise - apply_once(premise, given)).members();
  if (distant.empty()) return std::nullopt;
  given.push_back({premise, attributes.at({distant[dice.below(distant.size())]})});
  return drawn;
}

}  // namespace ordo::checker
