#include "chapters/examples.hpp"

#include "ordo/dimension/dimension.hpp"
#include "ordo/graphs/isomorphism.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/posets/order_maps.hpp"
#include "ordo/posets/standard_posets.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo::examples {

Poset example_3_9() {
  return Poset::of_chains({{"a"}, {"b"}, {"a", "c"}, {"a", "d", "e"}, {"b", "c", "e"}, {"b", "d"}});
}

EXAMPLE(baskets, "Example 3.1") {
  // How much bread and milk four customers bought. Two of them bought the same.
  const std::vector<Multiset> bought = {{1, 0}, {1, 2}, {0, 2}, {1, 2}};
  const Relation no_more_than = Relation::where(Elements::lettered(4), [&](Index x, Index y) {
    return is_submultiset(bought[x], bought[y]);
  });
  say("quasi-order: ", is_quasi_order(no_more_than),
      ", antisymmetric: ", is_antisymmetric(no_more_than));
  say("its quotient: ", quotient(no_more_than).poset);
}

EXAMPLE(molecules, "Example 3.1, graphs") {
  const LabelledGraph carbonyl = {
      Graph::of({"c", "o"}, {{"c", "o"}}), {"C", "O"}, {{{0, 1}, "double"}}};
  const LabelledGraph acid = {Graph::of({"o1", "c", "o2"}, {{"o1", "c"}, {"c", "o2"}}),
                              {"O", "C", "O"},
                              {{{0, 1}, "single"}, {{1, 2}, "double"}}};
  const Map found = find_subgraph_isomorphism(carbonyl, acid).value();
  say("C=O sits at ", acid.graph.vertices().at(found));
}

EXAMPLE(pointwise, "Example 3.2") {
  // A function on two points is a pair of values, so these functions are a product of chains.
  say(product(chain_poset(2), chain_poset(2)));
}

EXAMPLE(refinement, "Example 3.3") {
  const Elements set = Elements::lettered(4);
  const Partition finer = Partition::by_labels(set, {0, 0, 1, 2});
  const Partition rougher = Partition::by_labels(set, {0, 0, 0, 1});
  say(finer, " ≤ ", rougher, ": ", refines(finer, rougher));
  say("the other way round, ", refines(rougher, finer).witness(), " fits in no block");
}

EXAMPLE(multisets, "Example 3.4") {
  say("a b⁵ c² within a³ b⁶ c² d²: ", is_submultiset({1, 5, 2, 0}, {3, 6, 2, 2}));
  say(multiset_poset(Elements::lettered(2), {2, 1}));
}

EXAMPLE(divisors, "Example 3.5") {
  say(divisor_poset(12));
  say(subset_poset(Elements::lettered(2)));
}

EXAMPLE(chains, "Example 3.6") {
  const Poset p = divisor_poset(12);
  say("{1, 3, 12} is a chain: ", is_chain(p, p.elements().named({"1", "3", "12"})));
  say("{4, 6} is an antichain: ", is_antichain(p, p.elements().named({"4", "6"})));
}

EXAMPLE(words, "Example 3.7") {
  const Poset words = word_poset("ab", 2);
  say(to_string(topological_sort(words), words.elements(), " < "));
}

EXAMPLE(visa, "Example 3.8") {
  const Poset papers = Poset::of_chains({{"photo", "passport", "visa"}, {"invitation", "visa"}});
  for (const LinearOrder& order : linear_extensions(papers))
    say(to_string(order, papers.elements(), ", "));
}

EXAMPLE(covers, "Example 3.9") {
  const Poset p = example_3_9();
  say(p.order().size(), " pairs in the order, and these covers: ", p);
}

EXAMPLE(ideal_and_filter, "Example 3.10") {
  const Poset p = divisor_poset(60);
  const ElementSet antichain = p.elements().named({"6", "10"});
  say("ideal:  ", down_closure(p, antichain));
  say("filter: ", up_closure(p, antichain));
}

EXAMPLE(realizer, "Example 3.11") {
  const Poset p = example_3_9();
  const Realizer orders = minimum_realizer(p);
  say(orders.size(),
      " linear orders, which intersect in the poset: ", intersection_of(p.elements(), orders) == p);
  say("S₃ needs ", dimension(standard_example(3)));
}

EXAMPLE(coordinates, "Example 3.12") {
  const Poset p = example_3_9();
  const std::vector<Tuple> point = chain_coordinates({{0, 1, 2, 3, 4}, {1, 0, 3, 2, 4}});
  Map into_grid;
  for (const Index x : p.elements()) {
    say(p.name(x), " ↦ (", point[x][0], ", ", point[x][1], ")");
    into_grid.push_back(5 * point[x][0] + point[x][1]);
  }
  say("an embedding: ", is_order_embedding(into_grid, p, product(chain_poset(5), chain_poset(5))));
}

EXAMPLE(dilworth, "Theorem 3.8") {
  const Poset p = divisor_poset(60);
  say("antichain: ", largest_antichain(p));
  for (const Path& chain : chain_partition(p))
    say("chain: ", to_string(chain, p.elements(), " < "));
}

}  // namespace ordo::examples
