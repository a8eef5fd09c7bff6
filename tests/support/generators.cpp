#include "tests/support/generators.hpp"

#include <map>

#include "ordo/lattices/standard_lattices.hpp"
#include "ordo/posets/enumeration.hpp"
#include "ordo/posets/standard_posets.hpp"
#include "ordo/relations/operations.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

// Says yes by a chance that is itself drawn, so that sparse and dense structures are both common.
std::function<bool(Index, Index)> any_coin() {
  if (is_exhaustive_run()) return [](Index, Index) { return any_flag(); };
  const Index chance = 1 + choose(5);
  return [chance](Index, Index) { return choose(6) + chance >= 6; };
}

const std::vector<Relation>& small_orders(std::size_t size) {
  static std::map<std::size_t, std::vector<Relation>> known;
  std::vector<Relation>& orders = known[size];
  if (orders.empty() && size <= 4) orders = naive::partial_orders(Elements::lettered(size));
  if (orders.empty()) {
    for (const Poset& p : all_posets(size)) orders.push_back(p.order());
  }
  return orders;
}

const std::vector<Lattice>& small_lattices(std::size_t size) {
  static std::map<std::size_t, std::vector<Lattice>> known;
  if (!known.contains(size)) known[size] = all_lattices(size);
  return known[size];
}

}  // namespace

std::vector<Index> any_permutation(std::size_t count) {
  std::vector<Index> order = index_list(count);
  for (const Index i : indices(count)) std::swap(order[i], order[i + choose(count - i)]);
  return order;
}

Elements any_elements(std::size_t small, std::size_t large) {
  return Elements::lettered(any_size(small, large));
}

Relation any_relation(const Elements& source, const Elements& target) {
  Relation relation = Relation::where(source, target, any_coin());
  if (is_being_shown()) show_text(to_string(relation) + " on " + to_string(source.all()));
  return relation;
}

Relation any_relation(const Elements& elements) { return any_relation(elements, elements); }

Map any_map(std::size_t from, std::size_t to) {
  Map f(from);
  for (Index& value : f) value = choose(to);
  if (is_being_shown())
    show_text("the map " +
              to_string(as_relation(f, Elements::lettered(from), Elements::lettered(to))));
  return f;
}

Relation any_function(const Elements& source, const Elements& target) {
  return as_relation(any_map(source.size(), target.size()), source, target);
}

Partition any_partition(const Elements& elements) {
  std::vector<Index> labels;
  std::size_t blocks = 0;
  while (labels.size() < elements.size()) {
    labels.push_back(choose(blocks + 1));
    blocks = std::max(blocks, labels.back() + 1);
  }
  return shown(Partition::by_labels(elements, labels));
}

Relation any_equivalence(const Elements& elements) {
  return as_equivalence(any_partition(elements));
}

Relation any_quasi_order(const Elements& elements) {
  const Partition classes = any_partition(elements);
  const Poset order = any_poset(Elements::lettered(classes.blocks().size()));
  Relation result(elements);
  for (const auto& [lower, upper] : order.order().pairs()) {
    for (const Index x : classes.blocks()[lower]) result.insert(x, classes.blocks()[upper]);
  }
  return shown(result);
}

Graph any_graph(const Elements& vertices) {
  const auto coin = any_coin();
  return shown(
      Graph(Relation::where(vertices, [&](Index u, Index v) { return u < v && coin(u, v); })));
}

Graph any_tree(const Elements& vertices) {
  Relation to_parent(vertices);
  for (const Index v : indices(1, vertices.size())) to_parent.insert(v, choose(v));
  return shown(Graph(to_parent));
}

Family<Element> any_closure_system(const Elements& elements) {
  std::vector<ElementSet> generators;
  if (is_exhaustive_run()) {
    for (const ElementSet& subset : subsets(elements)) {
      if (any_flag()) generators.push_back(shown(subset));
    }
  } else {
    for (Index more = choose(8); more > 0; --more) generators.push_back(any_subset(elements));
  }
  return intersections(elements, generators);
}

Poset any_poset(const Elements& elements) {
  if (is_exhaustive_run()) {
    const std::vector<Relation>& orders = small_orders(elements.size());
    return shown(Poset::where(elements, std::cref(orders[choose(orders.size())])));
  }
  // Arcs that all run forward in some order of the elements make no cycle.
  const std::vector<Index> place = any_permutation(elements.size());
  const auto coin = any_coin();
  return shown(Poset::generated_by(Relation::where(
      elements, [&](Index a, Index b) { return place[a] < place[b] && coin(a, b); })));
}

Context any_context(const Objects& objects, const Attributes& attributes) {
  return shown(Context::where(objects, attributes, any_coin()));
}

Implication any_implication(const Attributes& attributes) {
  const auto coin = [](Index) { return is_exhaustive_run() ? any_flag() : choose(3) == 2; };
  return shown(Implication{attributes.where(coin), attributes.where(coin)});
}

Implications any_implications(const Attributes& attributes) {
  Implications implications(any_size(2, 6));
  for (Implication& implication : implications) implication = any_implication(attributes);
  return implications;
}

template <>
Relation arbitrary() {
  return any_relation(any_elements());
}

template <>
Poset arbitrary() {
  return any_poset(any_elements(6, 7));
}

template <>
Graph arbitrary() {
  return any_graph(any_elements(5, 7));
}

template <>
Lattice arbitrary() {
  if (is_exhaustive_run()) return shown(one_of(small_lattices(1 + any_size(7, 7))));
  if (any_flag()) return shown(ideal_lattice(any_poset(any_elements(4, 4))));
  const Family<Element> family = any_closure_system(Elements::lettered(2 + any_size(2, 2)));
  return shown(Lattice(inclusion_poset({family.begin(), family.end()})));
}

template <>
Context arbitrary() {
  const Objects objects = Objects::numbered(any_size(3, 6));
  return any_context(objects, Attributes::lettered(any_size(3, 6)));
}

}  // namespace ordo::testing
