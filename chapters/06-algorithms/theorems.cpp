#include "chapters/06-algorithms/as_printed.hpp"
#include "ordo/complexity/steps.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/cbo_variants.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/fca/direct_basis.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/fca/incremental_basis.hpp"
#include "ordo/fca/lattice_builders.hpp"
#include "ordo/fca/preprocessing.hpp"
#include "ordo/fca/pseudo_intents.hpp"
#include "ordo/fca/scaling.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "ordo/graphs/transversals.hpp"
#include "ordo/posets/order_maps.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing::chapter_6 {

using naive::exists, naive::for_all, naive::for_all_pairs, naive::subsets_where;

// Whether these are the concepts with enough objects, each once.
bool are_the_concepts(const Context& k, const std::vector<Concept>& found,
                      std::size_t min_support = 0) {
  std::multiset<AttributeSet> intents;
  for (const Concept& c : found) {
    if (c.extent != naive::prime(k, c.intent)) return false;
    intents.insert(c.intent);
  }
  std::set<AttributeSet> expected = naive::intents(k);
  std::erase_if(expected,
                [&](const AttributeSet& b) { return naive::prime(k, b).size() < min_support; });
  return std::ranges::equal(intents, expected);
}

Implications basis_by_definition(const Context& k) {
  Implications basis;
  for (const AttributeSet& p : naive::pseudo_intents(k))
    basis.push_back({p, naive::closure(k, p) - p});
  std::ranges::sort(basis, lectically_less<Attribute>, &Implication::premise);
  return basis;
}

Implications without_repeated_premises(Implications basis) {
  for (Implication& i : basis) i.conclusion -= i.premise;
  return basis;
}

// Preprocessing

THEOREM("Section 6.1",
        "each scale gives as many attributes as the text says and the right crosses") = [] {
  const Objects objects = Objects::numbered(any_size(4, 8));
  const Map value = any_map(objects.size(), 4);
  std::vector<std::vector<ManyValuedContext::Value>> rows;
  for (const Index v : value) rows.push_back({std::to_string(5 * v)});  // so that 10 comes after 5
  const ManyValuedContext table(objects, {"m"}, rows);
  const std::set<Index> values(value.begin(), value.end());
  const auto has = [&](Scale::Kind kind, const std::string& sign, auto compare) {
    const Context k = scaled(table, kind);
    RC_ASSERT(k.attributes().size() == values.size() * (kind == Scale::interordinal ? 2 : 1));
    return for_all(values, [&](Index v) {
      return k.extent_of(k.attributes().index("m" + sign + std::to_string(5 * v))) ==
             objects.where([&](Index g) { return compare(value[g], v); });
    });
  };
  RC_ASSERT(has(Scale::nominal, "=", std::equal_to{}) &&
            has(Scale::ordinal, "≤", std::less_equal{}));
  RC_ASSERT(has(Scale::interordinal, "≤", std::less_equal{}) &&
            has(Scale::interordinal, "≥", std::greater_equal{}));
  SUPPOSE(values.size() == 2);
  const Context two = scaled(table, Scale::dichotomic);
  RC_ASSERT(two.extent_of(0) == scaled(table, Scale::nominal).extent_of(0) &&
            two.extent_of(1) == ~two.extent_of(0));
};

Context without_intersections_of(const Context& k, bool strictly_larger) {
  const AttributeSet kept = k.attributes().where([&](Index m) {
    const auto counts = [&](Index n) {
      return k.extent_of(m).is_subset_of(k.extent_of(n)) &&
             (!strictly_larger || k.extent_of(m) != k.extent_of(n));
    };
    return naive::prime(k, k.attributes().where(counts)) != k.extent_of(m);
  });
  return subcontext(k, index_list(k.objects().size()), kept.members());
}

REFUTED("Section 6.1", "a column that is the intersection of those that contain it can go") =
    [](const Context& k) {
      RC_ASSERT(count(concepts(without_intersections_of(k, false))) == count(concepts(k)));
    };

THEOREM("Section 6.1",
        "the intersections of strictly larger columns can go and sorting is harmless") =
    [](const Context& k) {
      const Poset lattice = ConceptLattice(k).poset();
      const Context sorted = sorted_by_size(k);
      RC_ASSERT(find_order_isomorphism(ConceptLattice(without_intersections_of(k, true)).poset(),
                                       lattice));
      RC_ASSERT(find_order_isomorphism(ConceptLattice(sorted).poset(), lattice));
      for (const Index g : indices(1, k.objects().size()))
        RC_ASSERT(sorted.intent_of(g - 1).size() <= sorted.intent_of(g).size());
    };

// Close-by-One and its relatives

REFUTED("Section 6.2", "Close-by-One outputs every concept") = [](const Context& k) {
  SUPPOSE(k.objects().size() > 0);
  std::vector<Concept> output;
  for (const ObjectSet& a : as_printed::close_by_one(k)) output.push_back({a, k.prime(a)});
  RC_ASSERT(are_the_concepts(k, output));
};

THEOREM("Section 6.2",
        "from the closure of the empty set it outputs each concept once") = [](const Context& k) {
  const std::size_t least = choose(3);
  for (const CboOutput output : {CboOutput::on_arrival, CboOutput::on_backtrack}) {
    RC_ASSERT(are_the_concepts(k, collect(close_by_one<Object>(k, {output, least})), least));
    RC_ASSERT(are_the_concepts(k, collect(close_by_one<Attribute>(k, {output, least})), least));
  }
};

THEOREM("Section 6.2", "FCbO and In-Close and Bordat and AddIntent give the same concepts") =
    [](const Context& k) {
      const std::size_t least = choose(3);
      RC_ASSERT(are_the_concepts(k, collect(fast_close_by_one(k, least)), least));
      RC_ASSERT(are_the_concepts(k, collect(in_close(k, least)), least));
      RC_ASSERT(are_the_concepts(k, collect(bordat(k, least)), least));
      RC_ASSERT(are_the_concepts(k, add_intent(k).concepts));
    };

// Every way to add objects to ∅″ that Definition 6.1 allows, by the extent that it ends in.
void gather_generations(const Context& k, const ObjectSet& a, const std::vector<Index>& added,
                        std::multimap<ObjectSet, std::vector<Index>>& found, bool rising) {
  found.emplace(a, added);
  for (const Index i : ~a) {
    const ObjectSet next = naive::prime(k, naive::prime(k, a.with(i)));
    if ((next - a).first() != i || (rising && !added.empty() && i < added.back())) continue;
    std::vector<Index> longer = added;
    longer.push_back(i);
    gather_generations(k, next, longer, found, rising);
  }
}

std::multimap<ObjectSet, std::vector<Index>> generations(const Context& k, bool rising) {
  std::multimap<ObjectSet, std::vector<Index>> found;
  gather_generations(k, k.closure(k.objects().none()), {}, found, rising);
  return found;
}

REFUTED("Definition 6.1", "its two conditions allow one generation of each extent") =
    [](const Context& k) { RC_ASSERT(generations(k, false).size() == naive::intents(k).size()); };

THEOREM("Definition 6.1",
        "with rising objects the generations are the paths of the tree") = [](const Context& k) {
  std::multimap<ObjectSet, std::vector<Index>> in_tree = {{k.closure(k.objects().none()), {}}};
  const auto watch = [&](const CboStep<Object>& step) {
    std::vector<Index> added = in_tree.find(step.parent)->second;
    added.push_back(step.added);
    RC_ASSERT(step.depth == added.size() && step.parent.is_proper_subset_of(step.generated));
    if (step.canonical) in_tree.emplace(step.generated, added);
  };
  count(close_by_one<Object>(k, {.observer = watch}));
  RC_ASSERT(in_tree == generations(k, true));
};

REFUTED("Lemma 6.1",
        "the algorithm of the proof gives the canonical generation") = [](const Context& k) {
  for (const auto& [extent, added] : generations(k, true))
    RC_ASSERT(as_printed::canonical_generation(k, extent) == added);
};

THEOREM("Lemma 6.1", "each extent has one canonical generation") = [](const Context& k) {
  const auto all = generations(k, true);
  for (const AttributeSet& intent : naive::intents(k)) {
    const ObjectSet extent = naive::prime(k, intent);
    RC_ASSERT(all.count(extent) == 1U);
    RC_ASSERT(all.find(extent)->second == canonical_generation(k, extent));
  }
};

template <class Kind>
EnumerationCost closures_of(const Context& k, CboOutput output = CboOutput::on_arrival) {
  Steps closures = 0;
  return measure(close_by_one<Kind>(k, {output, 0, [&](const auto&) { ++closures; }}), closures);
}

THEOREM("Section 6.3.1", "the tree and the delays are within their bounds") = [](const Context& k) {
  const std::size_t g = k.objects().size(), m = k.attributes().size(), c = naive::intents(k).size();
  RC_ASSERT(closures_of<Object>(k).total <= c * g && closures_of<Attribute>(k).total <= c * m);
  RC_ASSERT(closures_of<Object>(k).delay <= g * g);
  RC_ASSERT(closures_of<Object>(k, CboOutput::on_backtrack).delay <= g);
  RC_ASSERT(closures_of<Attribute>(k, CboOutput::on_backtrack).delay <= m);
};

// Summed over many contexts, since a heuristic may lose on one.
template <class Kind>
bool sorting_the_objects_helps() {
  Steps as_given = 0, sorted = 0;
  for (unsigned seed = 1; seed <= 20; ++seed) {
    const Context k = random_context(10, 10, 40, seed);
    as_given += closures_of<Kind>(k).total;
    const Objects order = sorted_by_size(k).objects();
    std::vector<Index> rows;
    for (const std::string& name : order.names()) rows.push_back(k.objects().index(name));
    sorted += closures_of<Kind>(subcontext(k, rows, index_list(10))).total;
  }
  return sorted < as_given;
}

REFUTED("Section 6.3.1", "sorting the objects speeds up the top-down search") = [] {
  RC_ASSERT(sorting_the_objects_helps<Attribute>());
};

TEST_CASE("Section 6.3.1: sorting the objects speeds up the bottom-up search") {
  CHECK(sorting_the_objects_helps<Object>());
}

NOT_ALWAYS("Section 6.4", "is an edge of the tree a cover") = [](const Context& k) {
  const ConceptLattice lattice(k);
  const auto watch = [&](const CboStep<Attribute>& step) {
    const Pair edge(lattice.find(step.generated).value(), lattice.find(step.parent).value());
    if (step.canonical) RC_ASSERT(std::ranges::count(lattice.covers(), edge) == 1);
  };
  count(close_by_one<Attribute>(k, {.observer = watch}));
};

THEOREM("Section 6.4",
        "minimal candidates and Bordat and AddIntent all give the covers") = [](const Context& k) {
  using Edges = std::multiset<std::pair<AttributeSet, AttributeSet>>;
  const ConceptLattice lattice(k);
  const Poset order = lattice.poset();
  Edges expected, by_candidates, by_bordat, by_add_intent;
  for (const Index upper : order.elements()) {
    for (const Index lower : order.elements()) {
      if (naive::covers(order, lower, upper))
        expected.emplace(lattice[lower].intent, lattice[upper].intent);
    }
    for (const Concept& lower : lower_neighbours(k, lattice[upper]))
      by_candidates.emplace(lower.intent, lattice[upper].intent);
  }
  count(bordat(k, 0, [&](const BordatStep& step) {
    by_bordat.emplace(step.lower.intent, step.upper.intent);
  }));
  const ConceptDiagram diagram = add_intent(k);
  for (const auto& [lower, upper] : diagram.covers)
    by_add_intent.emplace(diagram.concepts[lower].intent, diagram.concepts[upper].intent);
  RC_ASSERT(by_candidates == expected && by_bordat == expected && by_add_intent == expected);
};

// How large a basis can be

TEST_CASE("Section 6.5: K_exp has 2^n pseudo-intents and each is a proper premise") {
  CHECK(exponential_context(3) ==
        Context::of_crosses(Objects::numbered(9, "g"), {"m0", "m1", "m2", "m3", "m4", "m5", "m6"},
                            {"..XX.XX", ".X.XX.X", ".XX.XX.", "X.XXXXX", "XX.XXXX", "XXX.XXX",
                             "XXXX.XX", "XXXXX.X", "XXXXXX."}));
  CHECK(count(concepts(exponential_context(3))) == 101);
  for (const Index n : indices(1, 5)) {
    const Context k = exponential_context(n);
    const std::set<AttributeSet> found = naive::pseudo_intents(k);
    CHECK(found.size() == std::size_t{1} << n);
    CHECK(for_all(found, [&](const AttributeSet& p) {
      return p.size() == n && is_proper_premise(k, p) && is_minimal_generator(k, p);
    }));
  }
}

bool is_vertex_cover(const Graph& g, const AttributeSet& w) {
  return !w.contains(0) && for_all(g.edges(), [&](Pair e) {
    return w.contains(e.first + 1) || w.contains(e.second + 1);
  });
}

REFUTED("Section 6.5", "each vertex cover is a pseudo-intent") = [](const Graph& g) {
  const Context k = vertex_cover_context(g);
  const AttributeSet w = any_subset(k.attributes());
  SUPPOSE(!g.edges().empty() && is_vertex_cover(g, w));
  RC_ASSERT(is_pseudo_intent(k, w));
};

THEOREM("Section 6.5", "the pseudo-intents are the minimal vertex covers") = [] {
  const Graph g = any_graph(any_elements(5, 6));
  const Context k = vertex_cover_context(g);
  RC_ASSERT(naive::pseudo_intents(k) == subsets_where(k.attributes(), [&](const AttributeSet& w) {
              return is_vertex_cover(g, w) &&
                     !exists(w, [&](Index v) { return is_vertex_cover(g, w.without(v)); });
            }));
};

// NextClosure and the canonical basis

THEOREM("Section 6.6", "the lectic order is linear and extends inclusion") = [] {
  const Attributes all = Attributes::lettered(any_size(4, 8));
  const AttributeSet a = any_subset(all), b = any_subset(all), c = any_subset(all);
  ASSERT_IFF(lectically_less(a, b),
             exists(b - a, [&](Index y) { return a.before(y).is_subset_of(b); }));
  RC_ASSERT(int{lectically_less(a, b)} + int{lectically_less(b, a)} + int{a == b} == 1);
  if (OFTEN(lectically_less(a, b) && lectically_less(b, c))) RC_ASSERT(lectically_less(a, c));
  if (OFTEN(a.is_proper_subset_of(b))) RC_ASSERT(lectically_less(a, b));
};

THEOREM("Algorithm 1", "NextClosure gives the lectically next closed set") = [](const Context& k) {
  const AttributeSet a = any_subset(k.attributes());
  std::optional<AttributeSet> expected;
  for (const AttributeSet& b : naive::intents(k)) {
    if (lectically_less(a, b) && (!expected || lectically_less(b, *expected))) expected = b;
  }
  Steps closures = 0;
  RC_ASSERT(as_printed::next_closure(a, intent_closure(k)) == expected);
  RC_ASSERT(next_closure(a, intent_closure(k), [&](const auto&) { ++closures; }) == expected);
  RC_ASSERT(closures <= k.attributes().size());
  RC_ASSERT(count(closed_sets(k.attributes(), intent_closure(k))) == naive::intents(k).size());
};

struct ClosureProblem {
  Attributes all = Attributes::lettered(any_size(3, 7));
  Implications l = any_implications(all);
  AttributeSet x = any_subset(all);
};

THEOREM("Algorithm 2", "it gives the least model within n (n + 1) / 2 looks") = [] {
  const ClosureProblem p;
  Steps looks = 0;
  RC_ASSERT(as_printed::implicational_closure(p.x, p.l) == naive::closure(p.l, p.x));
  RC_ASSERT(simple_closure(p.x, p.l, [&](const auto&) { ++looks; }) == naive::closure(p.l, p.x));
  RC_ASSERT(2 * looks <= p.l.size() * (p.l.size() + 1));
};

THEOREM("Algorithm 3", "LinClosure gives the least model and takes each attribute once") = [] {
  const ClosureProblem p;
  std::multiset<Index> taken;
  const AttributeSet closure = lin_closure(p.x, p.l, [&](const LinClosureStep& step) {
    if (step.taken) taken.insert(*step.taken);
    const AttributeSet done = step.closure - step.update;
    for (const Index i : indices(p.l.size()))
      RC_ASSERT(step.count[i] == (p.l[i].premise - done).size());
  });
  RC_ASSERT(closure == naive::closure(p.l, p.x) && std::ranges::equal(taken, closure));
  RC_ASSERT(as_printed::lin_closure(p.x, p.l, one_of<Index>) == closure);
};

REFUTED("Section 6.6",
        "the preclosure of a set that is not closed is a pseudo-intent") = [](const Context& k) {
  const AttributeSet a = any_subset(k.attributes());
  SUPPOSE(k.closure(a) != a);
  RC_ASSERT(is_pseudo_intent(k, preclosure(a, canonical_basis(k))));
};

THEOREM("Section 6.6",
        "the preclosed sets are the intents and the pseudo-intents") = [](const Context& k) {
  const Implications basis = basis_by_definition(k);
  const auto preclose = [&](const AttributeSet& a) { return preclosure(a, basis); };
  Family<Attribute> both = naive::intents(k);
  both.merge(naive::pseudo_intents(k));
  RC_ASSERT(is_closure_operator(k.attributes(), preclose) &&
            fixed_sets(k.attributes(), preclose) == both);
};

THEOREM("Algorithm 4", "it gives the canonical basis in lectic order") = [](const Context& k) {
  RC_ASSERT(without_repeated_premises(as_printed::duquenne_guigues(k)) == basis_by_definition(k));
  RC_ASSERT(collect(duquenne_guigues(k.attributes(), intent_closure(k))) == basis_by_definition(k));
};

REFUTED("Algorithm 5", "it ends") = [](const Context& k) {
  SUPPOSE(k.objects().size() > 0);
  RC_ASSERT(as_printed::duquenne_guigues_optimized(k));
};

THEOREM("Algorithm 5", "with an exit at M it gives the same basis from no more candidates") =
    [](const Context& k) {
      const auto run = [&](auto algorithm) {
        Steps tried = 0;
        RC_ASSERT(collect(algorithm(k.attributes(), intent_closure(k),
                                    {.candidate = [&](const auto&) { ++tried; }})) ==
                  basis_by_definition(k));
        return tried;
      };
      const Steps plain = run(duquenne_guigues);
      RC_ASSERT(run(duquenne_guigues_optimized) <= plain);
      RC_ASSERT(plain <= (naive::intents(k).size() + naive::pseudo_intents(k).size()) *
                             k.attributes().size());
      OFTEN(run(duquenne_guigues_optimized) < plain);
    };

THEOREM("Section 6.6",
        "a pseudo-intent whose closure adds only later attributes is followed by it") =
    [](const Context& k) {
      const Implications basis = basis_by_definition(k);
      for (const auto& [a, added] : basis) {
        if (!OFTEN(a.before(added.first()) == a)) continue;
        RC_ASSERT(next_closure(a, [&](const AttributeSet& x) { return preclosure(x, basis); }) ==
                  (a | added));
      }
    };

THEOREM("Section 6.6", "the attribute-incremental algorithm gives the canonical basis") =
    [](const Context& k) { RC_ASSERT(incremental_basis(k) == basis_by_definition(k)); };

THEOREM("Section 6.6",
        "minimising any complete list gives the canonical basis") = [](const Context& k) {
  RC_ASSERT(minimized(collect(direct_basis(k))) == basis_by_definition(k));
  RC_ASSERT(minimized(collect(generator_basis(k))) == basis_by_definition(k));
};

// Proper premises

THEOREM("Section 6.6", "each minimal transversal is listed once") = [](const Context& k) {
  std::vector<AttributeSet> edges;
  for (const Index g : k.objects()) edges.push_back(k.intent_of(g));
  const auto meets_all = [&](const AttributeSet& p) {
    return for_all(edges, [&](auto& edge) { return edge.intersects(p); });
  };
  RC_ASSERT(std::ranges::equal(
      naive::as_multiset(collect(minimal_transversals(k.attributes(), edges))),
      subsets_where(k.attributes(), [&](const AttributeSet& p) {
        return meets_all(p) && !exists(p, [&](Index n) { return meets_all(p.without(n)); });
      })));
};

bool is_minimal_for_arrows(const Context& k, const AttributeSet& p, Index m) {
  const ObjectSet with_arrow = down_arrows(k).extent_of(m);
  const auto meets_all = [&](const AttributeSet& set) {
    return for_all(with_arrow, [&](Index g) { return set.intersects(~k.intent_of(g)); });
  };
  return meets_all(p) && !exists(p, [&](Index n) { return meets_all(p.without(n)); });
}

REFUTED("Proposition 6.1",
        "each minimal transversal is a proper premise for m") = [](const Context& k) {
  const AttributeSet p = any_subset(k.attributes());
  for (const Index m : k.attributes())
    ASSERT_IFF(roots(k, p).contains(m), is_minimal_for_arrows(k, p, m));
};

THEOREM("Proposition 6.1",
        "the proper premises for m are the minimal transversals without m") = [](const Context& k) {
  const AttributeSet p = any_subset(k.attributes());
  for (const Index m : k.attributes())
    ASSERT_IFF(roots(k, p).contains(m), !p.contains(m) && is_minimal_for_arrows(k, p, m));
};

// Exercises

THEOREM("Exercise 6.1",
        "the intents and pseudo-intents are a closure system") = [](const Context& k) {
  Family<Attribute> both = naive::intents(k);
  both.merge(naive::pseudo_intents(k));
  RC_ASSERT(is_closure_system(k.attributes(), both));
};

THEOREM("Exercise 6.2",
        "a canonical generation takes at most as many closures as the smaller side has members") =
    [](const Context& k) {
      const std::size_t length = canonical_generation(k, k.closure(any_subset(k.objects()))).size();
      RC_ASSERT(length <= std::min(k.objects().size(), k.attributes().size()));
      OFTEN(length == k.objects().size());
    };

TEST_CASE("Exercise 6.4: on the numbers 1 to 10 the optimised algorithm tries fewer sets") {
  const Context k = numbers_context();
  const auto sets_tried = [&](auto algorithm) {
    Steps tried = 0;
    CHECK(count(algorithm(k.attributes(), intent_closure(k),
                          {.candidate = [&](const auto&) { ++tried; }})) == 5);
    return tried;
  };
  CHECK(sets_tried(duquenne_guigues_optimized) < sets_tried(duquenne_guigues));
}

}  // namespace ordo::testing::chapter_6
