#include "ordo/graphs/cliques.hpp"
#include "ordo/graphs/connectivity.hpp"
#include "ordo/graphs/isomorphism.hpp"
#include "ordo/graphs/matrices.hpp"
#include "ordo/graphs/routes.hpp"
#include "ordo/graphs/trees.hpp"
#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"
#include "ordo/relations/similarity.hpp"
#include "ordo/relations/tuples.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing::chapter_1 {

using naive::exists, naive::for_all, naive::for_all_pairs, naive::for_all_triples;

Relation any_relation_between_two_sets() {
  const Elements source = any_elements(3, 5);
  return any_relation(source, Elements::numbered(any_size(3, 5)));
}

// Relations and their properties

THEOREM("Definition 1.1", "a product has each tuple once") = [] {
  const std::vector<std::size_t> sizes = {any_size(3, 5), any_size(3, 5), any_size(3, 5)};
  const std::vector<Tuple> all = collect(tuples(sizes));
  RC_ASSERT(std::set(all.begin(), all.end()).size() == sizes[0] * sizes[1] * sizes[2]);
  RC_ASSERT(all.size() == sizes[0] * sizes[1] * sizes[2]);
  RC_ASSERT(
      for_all(all, [&](const Tuple& t) { return std::ranges::equal(t, sizes, std::less{}); }));
};

THEOREM("Definition 1.3", "a + b = c is a relation of three places") = [] {
  const std::size_t n = any_size(5, 12);
  RC_ASSERT(tuples_where({n, n, n}, [](const Tuple& t) { return t[0] + t[1] == t[2]; }).size() ==
            n * (n + 1) / 2);
};

THEOREM("Definition 1.4", "a relation between two sets is one on their union") = [] {
  const Relation r = any_relation_between_two_sets();
  RC_ASSERT(on_one_set(r).elements().size() == r.source().size() + r.target().size());
  RC_ASSERT(to_string(on_one_set(r)) == to_string(r));
};

THEOREM("Definition 1.6", "each property is decided as defined") = [](const Relation& r) {
  const Elements& all = r.elements();
  ASSERT_IFF(is_reflexive(r), for_all(all, [&](Index a) { return r(a, a); }));
  ASSERT_IFF(is_antireflexive(r), for_all(all, [&](Index a) { return !r(a, a); }));
  ASSERT_IFF(is_symmetric(r),
             for_all_pairs(all, [&](Index a, Index b) { return !r(a, b) || r(b, a); }));
  ASSERT_IFF(is_asymmetric(r),
             for_all_pairs(all, [&](Index a, Index b) { return !r(a, b) || !r(b, a); }));
  ASSERT_IFF(is_antisymmetric(r),
             for_all_pairs(all, [&](Index a, Index b) { return !r(a, b) || !r(b, a) || a == b; }));
  ASSERT_IFF(is_transitive(r), for_all_triples(all, [&](Index a, Index b, Index c) {
               return !r(a, b) || !r(b, c) || r(a, c);
             }));
  ASSERT_IFF(is_linear(r),
             for_all_pairs(all, [&](Index a, Index b) { return a == b || r(a, b) || r(b, a); }));
};

THEOREM("Definition 1.6", "a witness is enough to break its property") = [](const Relation& r) {
  for (const Property property : all_properties) {
    const Decision<Violation> has = has_properties(r, {property});
    if (OFTEN(!has))
      RC_ASSERT(
          !has_properties(restriction(r, r.elements().at(has.witness().elements)), {property}));
  }
};

NOT_ALWAYS("Section 1.1", "is a relation reflexive or antireflexive") = [](const Relation& r) {
  RC_ASSERT(is_reflexive(r) || is_antireflexive(r));
};

NOT_ALWAYS("Section 1.1", "is a relation symmetric or asymmetric") = [](const Relation& r) {
  RC_ASSERT(is_symmetric(r) || is_asymmetric(r));
};

// Matrices and graphs

THEOREM("Section 1.2", "the symmetric relations are the graphs and the symmetric matrices") =
    [](const Relation& r) {
      const Matrix matrix = adjacency_matrix(r);
      RC_ASSERT(
          Relation::where(r.elements(), [&](Index a, Index b) { return matrix[a][b] == 1; }) == r);
      ASSERT_IFF(is_symmetric(r), Graph(r).adjacency() == r);
      ASSERT_IFF(is_symmetric(r), for_all_pairs(r.elements(), [&](Index i, Index j) {
                   return matrix[i][j] == matrix[j][i];
                 }));
    };

THEOREM("Definition 1.10",
        "a graph has two parts if some subset meets each edge once") = [](const Graph& g) {
  const auto splits_edges = [&](const ElementSet& part) {
    return for_all(g.edges(),
                   [&](Pair e) { return part.contains(e.first) != part.contains(e.second); });
  };
  const std::optional<ElementSet> part = bipartition(g);
  ASSERT_IFF(part && splits_edges(*part), exists(subsets(g.vertices()), splits_edges));
};

Relation arcs_in(const Matrix& incidence, const Elements& vertices) {
  return Relation::where(vertices, [&](Index u, Index v) {
    return exists(indices(incidence[u].size()),
                  [&](Index j) { return incidence[u][j] == -1 && incidence[v][j] == 1; });
  });
}

REFUTED("Definition 1.11", "the signed incidence matrix represents any graph") =
    [](const Relation& r) { RC_ASSERT(arcs_in(incidence_matrix(r), r.elements()) == r); };

THEOREM("Definition 1.11",
        "incidence matrices represent graphs and loopless digraphs") = [](const Relation& r) {
  const Relation loopless = r - identity(r.elements());
  RC_ASSERT(arcs_in(incidence_matrix(loopless), r.elements()) == loopless);
  const Matrix matrix = incidence_matrix(Graph(r));
  Relation edges(r.elements());
  for (const Index j : indices(Graph(r).edges().size())) {
    const std::vector<Index> ends =
        r.elements().where([&](Index v) { return matrix[v][j] == 1; }).members();
    edges.insert(ends.front(), ends.back());
  }
  RC_ASSERT(Graph(edges) == Graph(r));
};

THEOREM("Definition 1.12", "a subgraph is a subset of the relation") = [] {
  const Elements vertices = any_elements(3, 4);
  const Graph part = any_graph(vertices);
  const Graph whole = any_graph(vertices);
  ASSERT_IFF(is_subgraph(part.adjacency(), whole.adjacency()),
             std::ranges::includes(whole.edges(), part.edges()));
};

THEOREM("Definition 1.13",
        "an induced subgraph keeps all edges among its vertices") = [](const Graph& g) {
  const ElementSet kept = any_subset(g.vertices());
  const Graph part = induced_subgraph(g, kept);
  const auto is_inside = [&](Pair e) { return kept.contains(e.first) && kept.contains(e.second); };
  RC_ASSERT(is_subgraph(part.adjacency(), g.adjacency()));
  RC_ASSERT(std::ssize(part.edges()) == std::ranges::count_if(g.edges(), is_inside));
};

THEOREM("Section 1.3", "an isomorphism is found if there is one and it pairs off the arcs") = [] {
  const Elements vertices = any_elements(2, 5);
  const Relation a = any_relation(vertices);
  const Map shuffle = any_permutation(vertices.size());
  const Relation b =
      any_flag()
          ? any_relation(vertices)
          : Relation::where(vertices, [&](Index u, Index v) { return a(shuffle[u], shuffle[v]); });
  const auto respects_arcs = [&](const Map& f) {
    return for_all_pairs(vertices, [&](Index u, Index v) { return a(u, v) == b(f[u], f[v]); });
  };
  const std::optional<Map> found = find_isomorphism(a, b);
  ASSERT_IFF(found, exists(permutations(vertices.size()), respects_arcs));
  if (found)
    RC_ASSERT(respects_arcs(*found) && vertices.at(*found).is_everything() && a.size() == b.size());
};

THEOREM("Section 1.3", "a copy of a pattern is found if the host has one") = [] {
  const Relation pattern = any_relation(any_elements(2, 4));
  const Relation host = any_relation(any_elements(3, 5));
  ASSERT_IFF(find_subgraph_isomorphism(pattern, host), naive::has_subgraph(host, pattern));
};

// Routes, cycles, trees and cliques

Path any_walk(const Elements& vertices) { return any_map(1 + any_size(3, 4), vertices.size()); }

REFUTED("Definition 1.14", "a simple chain is a route with all edges equal") = [] {
  const Graph g = complete_graph(Elements::lettered(3));
  const Path path = any_walk(g.vertices());
  SUPPOSE(is_simple_chain(g.adjacency(), path));
  for (const Index i : indices(2, path.size())) RC_ASSERT(path[i] == path[i - 2]);
};

THEOREM("Definition 1.14", "a simple chain is a chain and a chain is a route") = [] {
  const Graph g = any_graph(Elements::lettered(3 + any_size(0, 1)));
  const Path path = any_walk(g.vertices());
  std::set<ElementSet> edges;
  for (const Index i : indices(1, path.size())) {
    if (g.adjacent(path[i - 1], path[i])) edges.insert(g.vertices().at({path[i - 1], path[i]}));
  }
  ASSERT_IFF(is_chain(g, path), edges.size() + 1 == path.size());
  if (OFTEN(is_simple_chain(g.adjacency(), path))) RC_ASSERT(is_chain(g, path));
  if (OFTEN(is_chain(g, path)))
    RC_ASSERT(is_chain(g.adjacency(), path) && is_route(g.adjacency(), path));
};

THEOREM("Definition 1.16", "the components are the classes of reachability") = [](const Graph& g) {
  const auto joined_up = [&](Index u, Index v) {
    return u == v || naive::reaches(g.adjacency(), u, v);
  };
  RC_ASSERT(as_equivalence(connected_components(g)) == Relation::where(g.vertices(), joined_up));
  ASSERT_IFF(is_connected(g), for_all_pairs(g.vertices(), joined_up));
};

THEOREM("Definition 1.18",
        "what is reachable is reached by a simple chain") = [](const Relation& r) {
  for (const auto& [u, v] : universal(r.elements()).pairs()) {
    const std::optional<Path> path = shortest_path(r, u, v);
    ASSERT_IFF(path, u == v || naive::reaches(r, u, v));
    if (path) RC_ASSERT(is_simple_chain(r, *path) && path->front() == u && path->back() == v);
  }
};

THEOREM("Definition 1.19",
        "strong and one-way connectedness are as defined") = [](const Relation& r) {
  const auto reaches = [&](Index u, Index v) { return u == v || naive::reaches(r, u, v); };
  ASSERT_IFF(is_strongly_connected(r), for_all_pairs(r.elements(), reaches));
  ASSERT_IFF(is_one_way_connected(r), for_all_pairs(r.elements(), [&](Index u, Index v) {
               return reaches(u, v) || reaches(v, u);
             }));
  RC_ASSERT(as_equivalence(strong_components(r)) ==
            Relation::where(r.elements(),
                            [&](Index u, Index v) { return reaches(u, v) && reaches(v, u); }));
};

REFUTED("Definition 1.20", "a tree has no route that ends where it starts") = [] {
  const Graph tree = any_tree(any_elements());
  for (const Index v : tree.vertices()) RC_ASSERT(!naive::reaches(tree.adjacency(), v, v));
};

THEOREM("Definition 1.20",
        "a graph has a cycle if it has too many edges for its components") = [](const Graph& g) {
  const Decision<Path> forest = is_forest(g);
  ASSERT_IFF(forest,
             g.edges().size() + connected_components(g).blocks().size() == g.vertices().size());
  if (!forest) RC_ASSERT(is_cycle(g, forest.witness()));
};

THEOREM("Definition 1.21", "a digraph is acyclic or shows a cycle") = [](const Relation& r) {
  const Decision<Path> acyclic = is_acyclic(r);
  ASSERT_IFF(acyclic, !exists(r.elements(), [&](Index v) { return naive::reaches(r, v, v); }));
  if (!acyclic) RC_ASSERT(is_cycle(r, acyclic.witness()));
};

bool can_be_rooted(const Graph& g) {
  const auto hangs_from_first = [&](Index v) {
    return v == 0 || naive::reaches(g.adjacency(), 0, v);
  };
  return g.vertices().size() == 0 ||
         (for_all(g.vertices(), hangs_from_first) && g.edges().size() + 1 == g.vertices().size());
}

REFUTED("Definition 1.22",
        "any graph without cycles can be hung from a root") = [](const Graph& g) {
  SUPPOSE(is_forest(g));
  RC_ASSERT(can_be_rooted(g));
};

THEOREM("Definition 1.22", "the trees are the graphs that can be hung from a root") =
    [](const Graph& g) { ASSERT_IFF(is_tree(g), can_be_rooted(g)); };

THEOREM("Definition 1.23", "a root gives each other vertex one parent") = [] {
  const Graph tree = any_tree(Elements::lettered(1 + any_size(5, 9)));
  const Index root = choose(tree.vertices().size());
  const Relation parents = inverse(rooted_at(tree, root));
  RC_ASSERT(Graph(parents) == tree);
  for (const Index v : tree.vertices()) RC_ASSERT(parents.row(v).size() == (v == root ? 0U : 1U));
};

THEOREM("Definition 1.24",
        "a star joins one vertex to all others and no more") = [](const Graph& g) {
  const auto is_centre = [&](Index c) {
    return g ==
           Graph(Relation::where(g.vertices(), [&](Index u, Index v) { return u == c && v != c; }));
  };
  const std::optional<Index> centre = star_centre(g);
  ASSERT_IFF(centre && is_centre(*centre), exists(g.vertices(), is_centre));
};

THEOREM("Definition 1.25", "the cliques are the maximal complete subgraphs") = [](const Graph& g) {
  const Relation looped = g.adjacency() | identity(g.vertices());
  ASSERT_IFF(g == complete_graph(g.vertices()), looped == universal(g.vertices()));
  const auto is_clique = [&](const ElementSet& s) {
    return !s.empty() && is_complete(g, s) &&
           !exists(~s, [&](Index v) { return for_all_pairs(s.with(v), looped); });
  };
  const std::set<ElementSet> expected = naive::subsets_where(g.vertices(), is_clique);
  RC_ASSERT(std::ranges::equal(naive::as_multiset(cliques(g)), expected));
};

// Operations and functions

THEOREM("Section 1.5",
        "each operation has the pairs that its definition names") = [](const Relation& p) {
  const Relation r = any_relation(p.elements());
  const auto pairs_where = [&](auto test) { return Relation::where(p.elements(), test); };
  RC_ASSERT((p | r) == pairs_where([&](Index a, Index b) { return p(a, b) || r(a, b); }));
  RC_ASSERT((p & r) == pairs_where([&](Index a, Index b) { return p(a, b) && r(a, b); }));
  RC_ASSERT(inverse(r) == pairs_where([&](Index a, Index b) { return r(b, a); }));
  RC_ASSERT(complement(r) == pairs_where([&](Index a, Index b) { return !r(a, b); }));
  RC_ASSERT(p * r == pairs_where([&](Index x, Index y) {
              return exists(p.elements(), [&](Index z) { return p(x, z) && r(z, y); });
            }));
  RC_ASSERT(kernel(r) ==
            pairs_where([&](Index a, Index b) { return r.row(a).intersects(r.row(b)); }));
};

THEOREM("Section 1.5", "the formulas for incomparability agree") = [](const Relation& r) {
  RC_ASSERT(incomparability(r) == universal(r.elements()) - (r | inverse(r)));
  RC_ASSERT(incomparability(r) == (complement(r) & inverse(complement(r))));
};

THEOREM("Section 1.5",
        "the transitive closure is the union of the powers") = [](const Relation& r) {
  Relation all_powers(r.elements());
  for (const Index k : indices(1, 2 * r.elements().size())) all_powers = all_powers | power(r, k);
  RC_ASSERT(transitive_closure(r) == all_powers);
  RC_ASSERT(reflexive_transitive_closure(r) == (all_powers | power(r, 0)));
};

THEOREM("Definition 1.26", "a bijection is an injection and a surjection") = [] {
  const Elements source = any_elements(4, 4);
  const Relation f = any_function(source, Elements::numbered(1 + any_size(3, 3)));
  const Map value = as_map(f);
  const std::size_t images = std::set(value.begin(), value.end()).size();
  ASSERT_IFF(is_injection(f), images == source.size());
  ASSERT_IFF(is_surjection(f), images == f.target().size());
  ASSERT_IFF(is_bijection(f), is_injection(f) && is_surjection(f));
};

// Tolerances, equivalences and orders

THEOREM("Section 1.7", "similarity by the Jaccard measure is a tolerance") = [] {
  const Relation descriptions = any_relation_between_two_sets();
  RC_ASSERT(is_tolerance(similarity(descriptions, one_of<double>({0, 0.3, 0.5, 1}))));
};

NOT_ALWAYS("Section 1.7", "is similarity transitive") = [] {
  RC_ASSERT(is_transitive(similarity(any_relation_between_two_sets(), 0.5)));
};

Relation any_tolerance() {
  const Graph g = arbitrary<Graph>();
  return g.adjacency() | identity(g.vertices());
}

THEOREM("Definition 1.27", "tolerance classes are disjoint just for an equivalence") = [] {
  const Relation t = any_tolerance();
  ASSERT_IFF(is_partition(t.elements(), tolerance_classes(t)), naive::is_equivalence(t));
};

THEOREM("Definition 1.28", "equivalence classes are the components and are cliques") = [] {
  const Relation e = any_equivalence(any_elements(5, 8));
  RC_ASSERT(equivalence_classes(e) == connected_components(Graph(e)));
  RC_ASSERT(naive::as_multiset(equivalence_classes(e).blocks()) ==
            naive::as_multiset(cliques(Graph(e))));
};

REFUTED("Definition 1.29", "the blocks i and j of a partition are disjoint for all i and j") = [] {
  const Partition partition = any_partition(any_elements());
  RC_ASSERT(for_all_pairs(partition.blocks(), [](auto& a, auto& b) { return !a.intersects(b); }));
};

THEOREM("Definition 1.29", "partitions and equivalences match one to one") = [](const Relation& r) {
  std::size_t matches = 0;
  for (const Partition& partition : partitions(r.elements())) {
    if (as_equivalence(partition) != r) continue;
    RC_ASSERT(equivalence_classes(r) == partition);
    ++matches;
  }
  RC_ASSERT(matches <= 1U);
  ASSERT_IFF(matches == 1, naive::is_equivalence(r));
};

THEOREM("Section 1.7", "inclusion of descriptions is a quasi-order") = [] {
  const Relation has = any_relation_between_two_sets();
  const Relation q = Relation::where(
      has.source(), [&](Index a, Index b) { return has.row(a).is_subset_of(has.row(b)); });
  RC_ASSERT(is_quasi_order(q));
  ASSERT_IFF(is_partial_order(q), for_all_pairs(has.source(), [&](Index a, Index b) {
               return a == b || has.row(a) != has.row(b);
             }));
};

THEOREM("Section 1.7",
        "a strict order is a partial order without its loops") = [](const Relation& r) {
  const Relation loops = identity(r.elements());
  ASSERT_IFF(is_strict_order(r - loops), naive::is_partial_order(r | loops));
};

// Exercises

struct ThreeSets {
  Elements a = any_elements(2, 4), b = any_elements(2, 4), c = any_elements(2, 4);
  Elements left = cartesian_product(cartesian_product(a, b), c);
  Elements right = cartesian_product(a, cartesian_product(b, c));
};

REFUTED("Exercise 1.1", "the Cartesian product is associative") = [] {
  const ThreeSets sets;
  RC_ASSERT(shown(sets.left.all()).universe() == shown(sets.right.all()).universe());
};

THEOREM("Exercise 1.1", "moving the brackets is a bijection between the two products") = [] {
  const ThreeSets sets;
  Relation rebracket(sets.left, sets.right);
  for (const Tuple& t : tuples({sets.a.size(), sets.b.size(), sets.c.size()})) {
    const std::string x = sets.a.name(t[0]), y = sets.b.name(t[1]), z = sets.c.name(t[2]);
    rebracket.insert(sets.left.index("((" + x + ", " + y + "), " + z + ")"),
                     sets.right.index("(" + x + ", (" + y + ", " + z + "))"));
  }
  RC_ASSERT(is_function(rebracket) && is_bijection(rebracket));
};

THEOREM("Exercise 1.3", "the product of relations is associative") = [](const Relation& p) {
  const Relation q = any_relation(p.elements());
  const Relation r = any_relation(p.elements());
  RC_ASSERT((p * q) * r == p * (q * r));
};

REFUTED("Exercise 1.4", "the kernel of a relation is a tolerance") = [](const Relation& r) {
  RC_ASSERT(is_tolerance(kernel(r)));
};

THEOREM("Exercise 1.4", "the kernel is a tolerance iff each element is related to something") =
    [](const Relation& r) {
      ASSERT_IFF(is_tolerance(kernel(r)),
                 for_all(r.source(), [&](Index a) { return !r.row(a).empty(); }));
    };

REFUTED("Exercise 1.5", "a relation that is a kernel is a tolerance") = [] {
  RC_ASSERT(is_tolerance(kernel(any_relation_between_two_sets())));
};

THEOREM("Exercise 1.5", "each tolerance is the kernel of lying in one of its classes") = [] {
  const Relation t = any_tolerance();
  const std::vector<ElementSet> classes = tolerance_classes(t);
  const auto lies_in = [&](Index x, Index c) { return classes[c].contains(x); };
  RC_ASSERT(kernel(Relation::where(t.elements(), Elements::numbered(classes.size()), lies_in)) ==
            t);
};

THEOREM("Exercise 1.6", "the kernel of a function is an equivalence") = [] {
  const Elements source = any_elements(4, 7);
  RC_ASSERT(
      naive::is_equivalence(kernel(any_function(source, Elements::numbered(1 + any_size(3, 5))))));
};

THEOREM("Exercise 1.7",
        "an equivalence is a relation that holds I and its own kernel") = [](const Relation& r) {
  ASSERT_IFF(is_equivalence(r),
             identity(r.elements()).is_subset_of(r) && kernel(r).is_subset_of(r));
};

REFUTED("Exercise 1.8", "a relation is asymmetric iff it differs from its inverse") =
    [](const Relation& r) { ASSERT_IFF(is_asymmetric(r), r != inverse(r)); };

THEOREM("Exercise 1.8", "each property is an equation or an inclusion") = [](const Relation& r) {
  const Relation i = identity(r.elements());
  ASSERT_IFF(is_reflexive(r), i.is_subset_of(r));
  ASSERT_IFF(is_antireflexive(r), (r & i).empty());
  ASSERT_IFF(is_symmetric(r), r == inverse(r));
  ASSERT_IFF(is_asymmetric(r), (r & inverse(r)).empty());
  ASSERT_IFF(is_antisymmetric(r), (r & inverse(r)).is_subset_of(i));
  ASSERT_IFF(is_transitive(r), (r * r).is_subset_of(r));
  ASSERT_IFF(is_linear(r), (r | i | inverse(r)) == universal(r.elements()));
};

THEOREM("Exercise 1.9", "a bijection is a relation that its inverse undoes on both sides") = [] {
  const Elements source = any_elements(3, 5);
  const Elements target = Elements::numbered(source.size());
  const Relation r = any_flag() ? any_relation_between_two_sets()
                                : as_relation(any_permutation(source.size()), source, target);
  ASSERT_IFF(is_function(r) && is_bijection(r),
             r * inverse(r) == identity(r.source()) && inverse(r) * r == identity(r.target()));
};

THEOREM("Exercise 1.10", "the intersection of equivalences is one") = [] {
  const Relation r = any_equivalence(any_elements(5, 8));
  RC_ASSERT(naive::is_equivalence(r & any_equivalence(r.elements())));
};

THEOREM("Exercise 1.11", "the product of equivalences is one iff they commute") = [] {
  const Relation r = any_equivalence(any_elements(5, 8));
  const Relation s = any_equivalence(r.elements());
  ASSERT_IFF(naive::is_equivalence(r * s), r * s == s * r);
};

THEOREM("Exercise 1.12", "their product lies between them and any equivalence above both") = [] {
  const Relation r = any_equivalence(any_elements(4, 6));
  const Relation s = any_equivalence(r.elements());
  const Relation t = any_equivalence(r.elements());
  RC_ASSERT((r | s).is_subset_of(r * s));
  SUPPOSE((r | s).is_subset_of(t));
  RC_ASSERT((r * s).is_subset_of(t));
};

REFUTED("Exercise 1.13", "the union of a quasi-order and its inverse is an equivalence") = [] {
  const Relation q = any_quasi_order(any_elements());
  RC_ASSERT(is_equivalence(q | inverse(q)));
};

THEOREM("Exercise 1.13",
        "the intersection of a quasi-order and its inverse is an equivalence") = [] {
  const Relation q = any_quasi_order(any_elements(4, 7));
  RC_ASSERT(naive::is_equivalence(q & inverse(q)));
};

THEOREM("Exercise 1.14", "there are n (n - 1) ... (n - k + 1) injections") = [] {
  const Elements source = any_elements(3, 3);
  const Elements target = Elements::numbered(source.size() + 1 + any_size(2, 3));
  std::size_t falling = 1;
  for (const Index i : source) falling *= target.size() - i;
  const auto injects = [&](const Map& f) {
    return bool(is_injection(as_relation(f, source, target)));
  };
  RC_ASSERT(std::cmp_equal(
      std::ranges::count_if(collect(maps(source.size(), target.size())), injects), falling));
};

std::size_t subgraphs_on(const Graph& g, const ElementSet& vertices) {
  const std::vector<Pair> slots = complete_graph(as_universe(vertices)).edges();
  return naive::subsets_where(Elements::numbered(slots.size()),
                              [&](const ElementSet& chosen) {
                                Relation edges(as_universe(vertices));
                                for (const Index i : chosen)
                                  edges.insert(slots[i].first, slots[i].second);
                                return bool(is_subgraph(edges, g.adjacency()));
                              })
      .size();
}

REFUTED("Exercise 1.15", "the edges alone fix the number of subgraphs") = [](const Graph& g) {
  std::size_t all = 0;
  for (const ElementSet& vertices : subsets(g.vertices())) all += subgraphs_on(g, vertices);
  RC_ASSERT(all == std::size_t{1} << g.edges().size());
};

THEOREM("Exercise 1.15", "2 to the number of edges counts the subgraphs with every vertex") = [] {
  const Graph g = any_graph(any_elements(4, 4));
  RC_ASSERT(subgraphs_on(g, g.vertices().all()) == std::size_t{1} << g.edges().size());
};

REFUTED("Exercise 1.16",
        "in any graph evenly many vertices lie on oddly many edges") = [](const Relation& r) {
  const Graph g(r);
  RC_ASSERT(g.vertices().where([&](Index v) { return g.neighbours(v).size() % 2 == 1; }).size() %
                2 ==
            0U);
};

THEOREM("Exercise 1.16",
        "evenly many degrees are odd if a loop counts twice") = [](const Relation& r) {
  const Graph g(r);
  RC_ASSERT(g.vertices().where([&](Index v) { return g.degree(v) % 2 == 1; }).size() % 2 == 0U);
};

}  // namespace ordo::testing::chapter_1
