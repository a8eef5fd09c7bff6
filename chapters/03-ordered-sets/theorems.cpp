#include "ordo/dimension/dimension.hpp"
#include "ordo/graphs/isomorphism.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/posets/counting.hpp"
#include "ordo/posets/enumeration.hpp"
#include "ordo/posets/order_maps.hpp"
#include "ordo/posets/standard_posets.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing::chapter_3 {

using naive::exists, naive::for_all, naive::for_all_pairs, naive::for_all_triples;

// The three laws of a partial order, on three values that need not come from a finite set.
template <class Value, class LessEqual>
void assert_order_laws(const Value& a, const Value& b, const Value& c, LessEqual below) {
  RC_ASSERT(below(a, a));
  if (OFTEN(below(a, b) && below(b, c))) RC_ASSERT(below(a, c));
  ASSERT_IFF(below(a, b) && below(b, a), a == b);
}

// Quasi-orders and partial orders

REFUTED("Section 3.1", "a quasi-order united with its inverse is an equivalence") =
    [](const Poset& p) { RC_ASSERT(is_equivalence(p.order() | inverse(p.order()))); };

THEOREM("Section 3.1",
        "the part that a quasi-order shares with its inverse is an equivalence") = [] {
  const Relation q = any_quasi_order(any_elements(4, 7));
  RC_ASSERT(is_quasi_order(inverse(q)));
  RC_ASSERT(as_equivalence(quotient(q).classes) ==
            Relation::where(q.elements(), [&](Index a, Index b) { return q(a, b) && q(b, a); }));
};

THEOREM("Statement 3.1", "the classes of a quasi-order form a poset") = [] {
  const Relation q = any_quasi_order(any_elements(4, 7));
  const Quotient merged = quotient(q);
  const std::vector<ElementSet>& classes = merged.classes.blocks();
  const Relation order = Relation::where(merged.poset.elements(), [&](Index a, Index b) {
    return for_all(classes[a], [&](Index x) { return classes[b].is_subset_of(q.row(x)); });
  });
  RC_ASSERT(naive::is_partial_order(order));
  RC_ASSERT(order == merged.poset.order());
};

LabelledGraph any_labelled_graph(std::size_t size) {
  LabelledGraph g{any_graph(any_elements(2, size)), {}, {}};
  while (g.vertex_labels.size() < g.graph.vertices().size())
    g.vertex_labels.push_back(shown(one_of<std::string>({"C", "O"})));
  for (const Pair& edge : g.graph.edges())
    g.edge_labels[edge] = shown(one_of<std::string>({"-", "="}));
  return g;
}

REFUTED("Example 3.1", "a labelled subgraph is matched by a bijection") = [] {
  const LabelledGraph pattern = any_labelled_graph(3);
  const LabelledGraph host = any_labelled_graph(5);
  const std::optional<Map> f = find_subgraph_isomorphism(pattern, host);
  SUPPOSE(f);
  RC_ASSERT(host.graph.vertices().at(*f).is_everything());
};

THEOREM("Example 3.1", "a labelled subgraph is matched by an injection that keeps labels") = [] {
  const LabelledGraph pattern = any_labelled_graph(3);
  const LabelledGraph host = any_labelled_graph(5);
  const auto fits = [&](const Map& f) {
    return host.graph.vertices().at(f).size() == f.size() &&
           for_all(pattern.graph.vertices(),
                   [&](Index v) { return pattern.vertex_labels[v] == host.vertex_labels[f[v]]; }) &&
           for_all(pattern.edge_labels, [&](const auto& edge) {
             const auto image =
                 host.edge_labels.find(std::minmax(f[edge.first.first], f[edge.first.second]));
             return image != host.edge_labels.end() && image->second == edge.second;
           });
  };
  const std::optional<Map> found = find_subgraph_isomorphism(pattern, host);
  ASSERT_IFF(found && fits(*found),
             exists(maps(pattern.vertex_labels.size(), host.vertex_labels.size()), fits));
};

THEOREM("Definition 3.2",
        "the strict orders are the transitive digraphs without cycles") = [](const Relation& r) {
  ASSERT_IFF(naive::is_partial_order(r),
             is_reflexive(r) && is_transitive(r) && is_acyclic(r - identity(r.elements())));
};

THEOREM("Definition 3.3",
        "without its loops an order is antireflexive and asymmetric and transitive") =
    [](const Poset& p) {
      RC_ASSERT(has_properties(
          strict_order(p), {Property::antireflexive, Property::asymmetric, Property::transitive}));
    };

THEOREM("Example 3.2", "functions are ordered point by point as a product of chains is") = [] {
  const std::size_t n = any_size(4, 5);
  const Poset square = product(chain_poset(n), chain_poset(n));
  const std::vector<Map> functions = collect(maps(2, n));
  RC_ASSERT(for_all_pairs(square.elements(), [&](Index g, Index h) {
    return square.less_equal(g, h) ==
           (functions[g][0] <= functions[h][0] && functions[g][1] <= functions[h][1]);
  }));
};

THEOREM("Statement 3.2", "refinement is a partial order") = [] {
  const Elements set = any_elements(4, 5);
  const Partition a = any_partition(set), b = any_partition(set), c = any_partition(set);
  assert_order_laws(a, b, c, [](auto& x, auto& y) { return bool(refines(x, y)); });
  ASSERT_IFF(refines(a, b), as_equivalence(a).is_subset_of(as_equivalence(b)));
};

THEOREM("Proposition 3.1", "inclusion of multisets is a partial order") = [] {
  const std::size_t n = any_size(3, 4);
  const Multiset a = any_map(n, 3), b = any_map(n, 3), c = any_map(n, 3);
  assert_order_laws(a, b, c, is_submultiset);
};

THEOREM("Example 3.5", "divisors are ordered as the multisets of their prime factors") = [] {
  const Multiset exponents = any_map(any_size(3, 3), 3);
  std::size_t number = 1;
  for (const Index i : indices(exponents.size())) {
    for (Index k = exponents[i]; k > 0; --k) number *= std::vector<std::size_t>{2, 3, 5}[i];
  }
  RC_ASSERT(find_order_isomorphism(
      divisor_poset(number), multiset_poset(Elements::lettered(exponents.size()), exponents)));
};

// Linear orders

std::string any_word() {
  std::string word;
  for (Index length = any_size(3, 5); length > 0; --length) word += any_flag() ? 'b' : 'a';
  return shown(word);
}

REFUTED("Example 3.7", "with any prefix coming first the order on words is strict") = [] {
  const std::string w = any_word();
  const std::string v = any_word();
  const auto less = [](auto& first, auto& second) {
    return second.starts_with(first) || first < second;
  };
  RC_ASSERT(!(less(w, v) && less(v, w)));
};

THEOREM("Example 3.7", "with proper prefixes first it is the order of a dictionary") = [] {
  const std::string w = any_word();
  const std::string v = any_word();
  ASSERT_IFF(lexicographically_less(w, v, "ab"), w < v);
  RC_ASSERT(is_linear_order(word_poset("ba", 2).order()));
};

THEOREM("Statement 3.3", "the lexicographic order is a strict linear order") = [] {
  const std::string u = any_word(), v = any_word(), w = any_word();
  const auto less = [](auto& first, auto& second) {
    return lexicographically_less(first, second, "ba");
  };
  RC_ASSERT(int{less(u, v)} + int{less(v, u)} + int{u == v} == 1);
  if (OFTEN(less(u, v) && less(v, w))) RC_ASSERT(less(u, w));
};

THEOREM("Section 3.2",
        "chains and antichains are as defined and height is a longest chain") = [](const Poset& p) {
  const auto is_linear = [&](const ElementSet& s) {
    return for_all_pairs(s, [&](Index x, Index y) { return p.comparable(x, y); });
  };
  const ElementSet subset = any_subset(p.elements());
  ASSERT_IFF(is_chain(p, subset), is_linear(subset));
  ASSERT_IFF(is_antichain(p, subset), naive::is_antichain(p, subset));
  if (subset.empty())
    RC_ASSERT(is_linear(p.elements().at(longest_chain(p))) &&
              height(p) == naive::size_of_largest(p.elements(), is_linear));
};

// Maps

struct MapOfPosets {
  Poset from = any_poset(any_elements(3, 4));
  Poset to = any_poset(Elements::lettered(1 + any_size(2, 4)));
  Map f = any_map(from.size(), to.size());
};

THEOREM("Definition 3.5", "an embedding is an injection that preserves order both ways") = [] {
  const MapOfPosets map;
  const auto image_below = [&](Index x, Index y) { return map.to.less_equal(map.f[x], map.f[y]); };
  const Relation pulled_back = Relation::where(map.from.elements(), image_below);
  const ElementSet image = map.to.elements().at(map.f);
  ASSERT_IFF(preserves_order(map.f, map.from, map.to), map.from.order().is_subset_of(pulled_back));
  ASSERT_IFF(is_order_embedding(map.f, map.from, map.to),
             map.from.order() == pulled_back && image.size() == map.f.size());
  ASSERT_IFF(is_order_isomorphism(map.f, map.from, map.to),
             map.from.order() == pulled_back && image.is_everything());
};

NOT_ALWAYS("Section 3.3",
           "is a bijection that preserves order an isomorphism") = [](const Poset& p) {
  const Poset q = any_poset(p.elements());
  const Map f = any_permutation(p.size());
  SUPPOSE(preserves_order(f, p, q));
  RC_ASSERT(is_order_isomorphism(f, p, q));
};

THEOREM("Preface", "a Galois connection is two antitone maps whose round trips go up") = [] {
  const MapOfPosets map;
  const auto& p = map.from;
  const auto& q = map.to;
  std::optional<Map> partner;
  for (const Map& g : maps(q.size(), p.size())) {
    const bool goes_up =
        for_all(p.elements(), [&](Index x) { return p.less_equal(x, g[map.f[x]]); }) &&
        for_all(q.elements(), [&](Index y) { return q.less_equal(y, map.f[g[y]]); });
    const bool connects =
        goes_up && preserves_order(map.f, p, dual(q)) && preserves_order(g, q, dual(p));
    ASSERT_IFF(is_galois_connection(map.f, g, p, q), connects);
    if (connects) partner = g;
  }
  RC_ASSERT(galois_partner(map.f, p, q) == partner);
};

// Topological sorting and covers

THEOREM("Theorem 3.1", "a finite poset can be sorted") = [](const Poset& p) {
  const LinearOrder s = topological_sort(p);
  RC_ASSERT(std::ranges::is_permutation(s, index_list(p.size())));
  RC_ASSERT(for_all_pairs(p.elements(),
                          [&](Index i, Index j) { return !p.less_equal(s[i], s[j]) || i <= j; }));
};

THEOREM("Theorem 3.2", "incomparable elements can be sorted either way") = [](const Poset& p) {
  for (const auto& [x, y] : incomparability(p.order()).pairs()) {
    const LinearOrder order = linear_extension_with(p, x, y);
    RC_ASSERT(is_linear_extension(p, order));
    RC_ASSERT(OFTEN(std::ranges::find(order, x) < std::ranges::find(order, y)));
  }
};

THEOREM("Section 3.4", "the linear extensions are listed and counted") = [](const Poset& p) {
  const std::vector<LinearOrder> expected = naive::linear_extensions(p);
  RC_ASSERT(collect(linear_extensions(p)) == expected);
  RC_ASSERT(count_linear_extensions(p).value().str() == std::to_string(expected.size()));
};

THEOREM("Section 3.4",
        "sorting preserves order and is an isomorphism only for a chain") = [](const Poset& p) {
  const Map place = inverse_permutation(topological_sort(p));
  RC_ASSERT(preserves_order(place, p, chain_poset(p.size())));
  ASSERT_IFF(is_order_isomorphism(place, p, chain_poset(p.size())), is_linear(p.order()));
};

THEOREM("Definition 3.7", "a cover is an interval of two elements") = [](const Poset& p) {
  for (const auto& [x, y] : universal(p.elements()).pairs()) {
    ASSERT_IFF(p.covers()(x, y), naive::covers(p, x, y));
    ASSERT_IFF(p.covers()(x, y), interval(p, x, y).size() == 2);
  }
};

THEOREM("Theorem 3.3",
        "in a finite poset covers lead from a up to any b above it") = [](const Poset& p) {
  for (const auto& [a, b] : strict_order(p).pairs()) {
    const Path chain = cover_chain(p, a, b);
    RC_ASSERT(OFTEN(chain.front() == a && chain.back() == b));
    for (const Index i : indices(1, chain.size()))
      RC_ASSERT(naive::covers(p, chain[i - 1], chain[i]));
  }
};

THEOREM("Theorem 3.4", "a bijection is an isomorphism iff it matches the covers") = [] {
  const Poset p = any_poset(any_elements(3, 4));
  const Poset q = any_poset(p.elements());
  const Map f = any_permutation(p.size());
  ASSERT_IFF(is_order_isomorphism(f, p, q), for_all_pairs(p.elements(), [&](Index x, Index y) {
               return naive::covers(p, x, y) == naive::covers(q, f[x], f[y]);
             }));
};

THEOREM("Definition 3.8",
        "levels make every edge rise and no three edges are a triangle") = [](const Poset& p) {
  const std::vector<std::size_t> level = levels(p);
  for (const auto& [lower, upper] : p.covers().pairs()) RC_ASSERT(level[lower] < level[upper]);
  const Graph diagram(p.covers());
  RC_ASSERT(for_all(diagram.edges(), [&](Pair e) {
    return !diagram.neighbours(e.first).intersects(diagram.neighbours(e.second));
  }));
};

THEOREM("Definition 3.9",
        "in the dual poset each notion turns into its dual") = [](const Poset& p) {
  const Poset d = dual(p);
  const ElementSet s = any_subset(p.elements());
  RC_ASSERT(d.covers() == inverse(p.covers()));
  RC_ASSERT(maximal(d, s) == minimal(p, s) && largest(d, s) == least(p, s) &&
            up_closure(d, s) == down_closure(p, s));
  ASSERT_IFF(is_filter(d, s), is_ideal(p, s));
};

// Notable elements and subsets

THEOREM("Definition 3.10", "the maximal elements have nothing above them") = [](const Poset& p) {
  RC_ASSERT(maximal(p, p.elements().all()) == p.elements().where([&](Index x) {
    return !exists(p.elements(), [&](Index y) { return p.less(x, y); });
  }));
};

THEOREM("Definition 3.11", "a largest element is the one maximal element") = [](const Poset& p) {
  const ElementSet tops = maximal(p, p.elements().all());
  const std::optional<Index> top = largest(p, p.elements().all());
  ASSERT_IFF(top, tops.size() == 1);
  if (top) RC_ASSERT(tops.contains(*top));
};

THEOREM("Definition 3.12",
        "the ideals are listed and are the complements of the filters") = [](const Poset& p) {
  const auto expected = naive::subsets_where(
      p.elements(), [&](const ElementSet& s) { return naive::is_ideal(p, s); });
  RC_ASSERT(std::ranges::equal(naive::as_multiset(collect(ideals(p))), expected));
  for (const ElementSet& s : subsets(p.elements()))
    ASSERT_IFF(is_filter(p, ~s), expected.contains(s));
};

THEOREM("Section 3.7", "ideals and filters correspond to antichains") = [](const Poset& p) {
  const ElementSet q = any_subset(p.elements());
  RC_ASSERT(naive::is_ideal(p, down_closure(p, q)) && naive::is_antichain(p, maximal(p, q)));
  ASSERT_IFF(naive::is_antichain(p, q),
             maximal(p, down_closure(p, q)) == q && minimal(p, up_closure(p, q)) == q);
  ASSERT_IFF(naive::is_ideal(p, q), down_closure(p, maximal(p, q)) == q);
};

REFUTED("Theorem 3.5", "x is below y iff each ideal holds both or neither") = [](const Poset& p) {
  for (const Pair& pair : p.order().pairs()) {
    RC_ASSERT(for_all(ideals(p), [&](const ElementSet& q) {
      return q.contains(pair.second) == q.contains(pair.first);
    }));
  }
};

THEOREM("Theorem 3.5", "x is below y iff each ideal that holds y holds x") = [](const Poset& p) {
  const std::vector<ElementSet> all = collect(ideals(p));
  for (const Index x : p.elements()) {
    for (const Index y : p.elements()) {
      ASSERT_IFF(p.less_equal(x, y), p.down(x).is_subset_of(p.down(y)));
      ASSERT_IFF(p.less_equal(x, y), for_all(all, [&](const ElementSet& q) {
                   return !q.contains(y) || q.contains(x);
                 }));
    }
  }
};

// Dimension and width

THEOREM("Theorem 3.6", "linear orders intersect in a partial order") = [] {
  const Elements set = any_elements(4, 7);
  Relation common = universal(set);
  for (Index orders = 1 + choose(3); orders > 0; --orders) {
    const Map place = any_permutation(set.size());
    common = common & Relation::where(set, [&](Index x, Index y) { return place[x] <= place[y]; });
  }
  RC_ASSERT(naive::is_partial_order(common));
};

THEOREM("Theorem 3.6",
        "a poset is the intersection of its linear extensions") = [](const Poset& p) {
  RC_ASSERT(intersection_of(p.elements(), naive::linear_extensions(p)) == p);
};

THEOREM("Definition 3.13", "the solver finds a realizer with the fewest orders") = [] {
  const Poset p = any_poset(any_elements(6, 6));
  SUPPOSE(p.size() > 0);
  const Realizer realizer = minimum_realizer(p);
  RC_ASSERT(intersection_of(p.elements(), realizer) == p);
  std::vector<Map> places = naive::linear_extensions(p);
  std::ranges::transform(places, places.begin(), inverse_permutation);
  RC_ASSERT(realizer.size() == naive::fewest_that_realize(p, places));
};

std::size_t multiplicative_dimension(const Poset& p) {
  const Poset chain = chain_poset(p.size());
  return naive::fewest_that_realize(
      p, tuples_where(std::vector(p.size(), p.size()),
                      [&](const Map& f) { return bool(preserves_order(f, p, chain)); }));
}

THEOREM("Theorem 3.7", "order dimension and multiplicative dimension coincide") = [] {
  const Poset p = any_poset(Elements::lettered(1 + any_size(4, 3)));
  const Realizer realizer = minimum_realizer(p);
  RC_ASSERT(realizer.size() == multiplicative_dimension(p));
  const std::vector<Tuple> point = chain_coordinates(realizer);
  RC_ASSERT(for_all_pairs(p.elements(), [&](Index x, Index y) {
    return p.less_equal(x, y) == is_submultiset(point[x], point[y]);
  }));
};

TEST_CASE("Theorem 3.7: the two dimensions agree beyond two as well") {
  CHECK(multiplicative_dimension(standard_example(3)) == 3);
  for (const Index n : indices(2, 7)) CHECK(dimension(standard_example(n)) == n);
  CHECK(dimension(subset_poset(Elements::lettered(4))) == 4);
}

// The orders that the proof builds from points in a product of two chains: by coordinate i first.
Poset order_from_proof(const Poset& grid, std::size_t side, bool as_printed) {
  const auto key = [&](Index x, Index i) {
    return i == 0 ? Pair(x / side, x % side) : Pair(x % side, x / side);
  };
  return Poset::where(grid.elements(), [&](Index w, Index v) {
    return for_all(indices(2), [&](Index i) {
      return as_printed ? key(w, i) >= key(v, i) : key(w, i) <= key(v, i);
    });
  });
}

REFUTED("Theorem 3.7", "the orders of the proof intersect in the poset") = [] {
  const std::size_t side = any_size(4, 4);
  const Poset grid = shown(product(chain_poset(side), chain_poset(side)));
  RC_ASSERT(order_from_proof(grid, side, true) == grid);
};

THEOREM("Theorem 3.7", "with < for > the orders of the proof intersect in the poset") = [] {
  const std::size_t side = any_size(4, 5);
  const Poset grid = product(chain_poset(side), chain_poset(side));
  RC_ASSERT(order_from_proof(grid, side, false) == grid);
};

REFUTED("Section 3.8", "the width is the size of any maximal antichain") = [](const Poset& p) {
  const ElementSet a = any_subset(p.elements());
  SUPPOSE(is_antichain(p, a) && for_all(~a, [&](Index x) { return !is_antichain(p, a.with(x)); }));
  RC_ASSERT(a.size() == width(p));
};

THEOREM("Section 3.8", "the width is the size of a largest antichain") = [](const Poset& p) {
  RC_ASSERT(naive::is_antichain(p, largest_antichain(p)));
  RC_ASSERT(width(p) == naive::width(p));
};

THEOREM("Theorem 3.8", "a poset of width k splits into k chains") = [](const Poset& p) {
  std::vector<ElementSet> blocks;
  for (const Path& chain : chain_partition(p)) blocks.push_back(p.elements().at(chain));
  RC_ASSERT(is_partition(p.elements(), blocks));
  RC_ASSERT(for_all(blocks, [&](const ElementSet& block) { return bool(is_chain(p, block)); }));
  RC_ASSERT(blocks.size() == naive::width(p));
};

// Exercises

REFUTED("Exercise 3.1", "incomparability in a poset is a tolerance") = [](const Poset& p) {
  RC_ASSERT(is_tolerance(incomparability(p.order())));
};

THEOREM("Exercise 3.1", "incomparability in a strict order is a tolerance") = [](const Poset& p) {
  RC_ASSERT(is_tolerance(incomparability(strict_order(p))));
};

THEOREM("Exercise 3.2", "being isomorphic to a subgraph is a quasi-order") = [] {
  const auto any = [] { return any_graph(any_elements(3, 4)).adjacency(); };
  const Relation a = any(), b = any(), c = any();
  const auto fits = [](auto& part, auto& whole) {
    return find_subgraph_isomorphism(part, whole).has_value();
  };
  RC_ASSERT(fits(a, a));
  if (OFTEN(fits(a, b) && fits(b, c))) RC_ASSERT(fits(a, c));
  ASSERT_IFF(fits(a, b) && fits(b, a), find_isomorphism(a, b));
};

// The seven properties are first-order sentences; here their models have up to three elements.
THEOREM("Exercise 3.3", "entailment over finite models is a quasi-order") = [] {
  std::vector<Relation> models(1 + any_size(1, 5));
  for (Relation& model : models) model = any_relation(any_elements(2, 3));
  RC_ASSERT(is_quasi_order(
      Relation::where(Elements::numbered(all_properties.size()), [&](Index a, Index b) {
        return for_all(models, [&](const Relation& r) {
          return !has_properties(r, {all_properties.at(a)}) ||
                 has_properties(r, {all_properties.at(b)});
        });
      })));
};

THEOREM("Exercise 3.5", "any subset of a poset is a poset") = [](const Poset& p) {
  const ElementSet subset = any_subset(p.elements());
  RC_ASSERT(naive::is_partial_order(restriction(p.order(), subset)));
  RC_ASSERT(is_order_embedding(subset.members(), subposet(p, subset), p));
};

THEOREM("Exercise 3.6", "a strict order is antisymmetric") = [](const Relation& r) {
  SUPPOSE(is_strict_order(r));
  RC_ASSERT(is_antisymmetric(r));
};

THEOREM("Exercise 3.7", "complement and inverse commute") = [](const Poset& p) {
  RC_ASSERT(inverse(complement(p.order())) == complement(inverse(p.order())));
};

THEOREM("Exercise 3.8", "the inverse of a partial order is one") = [](const Poset& p) {
  RC_ASSERT(naive::is_partial_order(inverse(p.order())));
};

THEOREM("Exercise 3.9",
        "a finite poset has a minimal element unless it is empty") = [](const Poset& p) {
  const ElementSet subset = any_subset(p.elements());
  ASSERT_IFF(minimal(p, subset).empty(), subset.empty());
};

THEOREM("Exercise 3.10", "partial orders intersect in a partial order") = [](const Poset& p) {
  RC_ASSERT(naive::is_partial_order(p.order() & any_poset(p.elements()).order()));
};

TEST_CASE("Exercise 3.14: the numbers of posets are those of OEIS A000112 and A001035") {
  std::vector<std::size_t> types;
  for (const Index n : indices(1, 8)) types.push_back(all_posets(n).size());
  CHECK(types == std::vector<std::size_t>{1, 2, 5, 16, 63, 318, 2045});
  std::vector<std::size_t> labelled;
  for (const Index n : indices(1, 6))
    labelled.push_back(all_partial_orders(Elements::lettered(n)).size());
  CHECK(labelled == std::vector<std::size_t>{1, 3, 19, 219, 4231});
}

THEOREM("Exercise 3.15", "the partial orders on a set form a poset") = [] {
  const Elements set = any_elements(3, 4);
  const Relation a = any_poset(set).order(), b = any_poset(set).order(), c = any_poset(set).order();
  assert_order_laws(a, b, c, [](auto& x, auto& y) { return x.is_subset_of(y); });
};

TEST_CASE("Exercise 3.16: the partitions of four elements lie in ranks of 1 and 6 and 7 and 1") {
  const Poset p = partition_poset(Elements::numbered(4));
  const std::vector<std::size_t> level = levels(p);
  for (const Index rank : indices(4))
    CHECK(std::ranges::count(level, rank) == std::vector{1, 6, 7, 1}[rank]);
  CHECK(p.covers().size() == 31);
}

THEOREM("Exercise 3.17", "every subset is an ideal just in an antichain") = [](const Poset& p) {
  const Poset part = subposet(p, any_subset(p.elements()));
  ASSERT_IFF(count(ideals(part)) == std::size_t{1} << part.size(), strict_order(part).empty());
};

TEST_CASE("Exercise 3.17: a Boolean lattice has as many ideals as OEIS A000372 says") {
  std::vector<std::size_t> counts;
  for (const Index n : indices(1, 6))
    counts.push_back(count(ideals(subset_poset(Elements::lettered(n)))));
  CHECK(counts == std::vector<std::size_t>{3, 6, 20, 168, 7581});
}

}  // namespace ordo::testing::chapter_3
