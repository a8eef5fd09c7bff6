#include "tests/support/generators.hpp"

#include <map>

#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

// Says yes by a chance that is itself drawn, so that sparse and dense structures are both common.
std::function<bool(Index, Index)> any_coin() {
  if (is_exhaustive_run()) return [](Index, Index) { return any_flag(); };
  const Index chance = 1 + choose(5);
  return [chance](Index, Index) { return choose(6) + chance >= 6; };
}

const std::vector<Relation>& labelled_orders(std::size_t size) {
  static std::map<std::size_t, std::vector<Relation>> known;
  if (!known.contains(size)) known[size] = naive::partial_orders(Elements::lettered(size));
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

Poset any_poset(const Elements& elements) {
  if (is_exhaustive_run()) {
    const std::vector<Relation>& orders = labelled_orders(elements.size());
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
  return any_poset(any_elements(4, 7));
}

template <>
Context arbitrary() {
  const Objects objects = Objects::numbered(any_size(3, 6));
  return any_context(objects, Attributes::lettered(any_size(3, 6)));
}

}  // namespace ordo::testing
