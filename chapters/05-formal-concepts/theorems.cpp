#include "ordo/fca/armstrong.hpp"
#include "ordo/fca/basic_theorem.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/direct_basis.hpp"
#include "ordo/fca/exploration.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/fca/many_valued.hpp"
#include "ordo/fca/preprocessing.hpp"
#include "ordo/fca/pseudo_intents.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/irreducibles.hpp"
#include "ordo/lattices/standard_lattices.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/posets/order_maps.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing::chapter_5 {

using naive::exists, naive::for_all, naive::for_all_pairs, naive::subsets_where;

bool has_lattice(const Context& k, const Poset& lattice) {
  return find_order_isomorphism(ConceptLattice(k).poset(), lattice).has_value();
}

bool is_full(const Context& k, const ObjectSet& a, const AttributeSet& b) {
  return for_all(a, [&](Index g) { return for_all(b, [&](Index m) { return k.has(g, m); }); });
}

// Primes and concepts

THEOREM("Definition 5.1", "the primes are what a set has in common") = [](const Context& k) {
  const ObjectSet a = any_subset(k.objects());
  const AttributeSet b = any_subset(k.attributes());
  RC_ASSERT(k.prime(a) == naive::prime(k, a) && k.prime(b) == naive::prime(k, b));
  RC_ASSERT(as_context(incidence(k)) == k);
};

REFUTED("Definition 5.2", "A' is inside B iff B' is inside A") = [](const Context& k) {
  const ObjectSet a = any_subset(k.objects());
  const AttributeSet b = any_subset(k.attributes());
  ASSERT_IFF(k.prime(a).is_subset_of(b), k.prime(b).is_subset_of(a));
};

THEOREM("Definition 5.2",
        "B is inside A' iff A is inside B' iff their rectangle is full") = [](const Context& k) {
  const ObjectSet a = any_subset(k.objects());
  const AttributeSet b = any_subset(k.attributes());
  ASSERT_IFF(b.is_subset_of(k.prime(a)), a.is_subset_of(k.prime(b)));
  ASSERT_IFF(b.is_subset_of(k.prime(a)), is_full(k, a, b));
};

THEOREM("Definition 5.3",
        "the concepts are the maximal rectangles of crosses") = [](const Context& k) {
  const ObjectSet a = any_subset(k.objects());
  const AttributeSet b = any_subset(k.attributes());
  ASSERT_IFF(is_concept(k, {a, b}),
             is_full(k, a, b) && !exists(~a, [&](Index g) { return is_full(k, a.with(g), b); }) &&
                 !exists(~b, [&](Index m) { return is_full(k, a, b.with(m)); }));
};

THEOREM("Section 5.1", "a larger extent means a smaller intent") = [](const Context& k) {
  const Concept c = concept_of(k, any_subset(k.objects()));
  const Concept d = concept_of(k, any_subset(k.attributes()));
  ASSERT_IFF(is_subconcept(c, d), d.intent.is_subset_of(c.intent));
};

template <class Kind>
void assert_laws_of_primes(const Context& k, const Set<Kind>& a1, const Set<Kind>& a2) {
  if (OFTEN(a1.is_subset_of(a2))) {
    RC_ASSERT(k.prime(a2).is_subset_of(k.prime(a1)));
    RC_ASSERT(k.closure(a1).is_subset_of(k.closure(a2)));
  }
  RC_ASSERT(a1.is_subset_of(k.closure(a1)));
  RC_ASSERT(k.prime(k.closure(a1)) == k.prime(a1) && k.closure(k.closure(a1)) == k.closure(a1));
  RC_ASSERT(k.prime(a1 | a2) == (k.prime(a1) & k.prime(a2)));
}

THEOREM("Section 5.2", "the primes of objects have properties 1 to 5") = [](const Context& k) {
  const ObjectSet a1 = any_subset(k.objects());
  assert_laws_of_primes(k, a1, any_subset(k.objects()));
};

THEOREM("Section 5.2", "the primes of attributes have properties 1 to 5") = [](const Context& k) {
  const AttributeSet b1 = any_subset(k.attributes());
  assert_laws_of_primes(k, b1, any_subset(k.attributes()));
};

THEOREM("Example 5.2", "double prime is a closure operator and the intents a closure system") =
    [](const Context& k) {
      RC_ASSERT(is_closure_operator(k.objects(), [&](const ObjectSet& a) { return k.closure(a); }));
      RC_ASSERT(is_closure_operator(k.attributes(), intent_closure(k)));
      std::vector<AttributeSet> rows;
      for (const Index g : k.objects()) rows.push_back(k.intent_of(g));
      RC_ASSERT(naive::intents(k) == intersections(k.attributes(), rows));
    };

// The Basic Theorem

THEOREM("Theorem 5.1",
        "any concepts have the infimum and supremum of the formulas") = [](const Context& k) {
  const ConceptLattice lattice(k);
  const Poset order = lattice.poset();
  const ElementSet chosen =
      order.elements().at(any_map(choose(is_exhaustive_run() ? 3 : 6), order.size()));
  std::vector<Concept> some;
  ObjectSet all_extents = k.objects().none();
  AttributeSet all_intents = k.attributes().none();
  for (const Index c : chosen) {
    some.push_back(lattice[c]);
    all_extents |= lattice[c].extent;
    all_intents |= lattice[c].intent;
  }
  RC_ASSERT(lattice[infimum(order, chosen).value()] == meet(k, some) &&
            meet(k, some).intent == k.closure(all_intents));
  RC_ASSERT(lattice[supremum(order, chosen).value()] == join(k, some) &&
            join(k, some).extent == k.closure(all_extents));
};

THEOREM("Theorem 5.1", "a lattice is that of a context iff it can be labelled by it") = [] {
  const Objects objects = Objects::numbered(any_size(2, 3));
  const Context k = any_context(objects, Attributes::lettered(any_size(2, 3)));
  const Lattice v = one_of(all_lattices(1 + any_size(3, 4)));
  const ConceptLattice concepts(k);
  bool can_be_labelled = false;
  for (const Map& gamma : maps(objects.size(), v.size())) {
    for (const Map& mu : maps(k.attributes().size(), v.size())) {
      if (!is_labelling({gamma, mu}, k, v)) continue;
      can_be_labelled = true;
      RC_ASSERT(is_order_isomorphism(isomorphism_from({gamma, mu}, concepts, v), concepts.poset(),
                                     v.poset()));
    }
  }
  ASSERT_IFF(can_be_labelled, has_lattice(k, v.poset()));
};

THEOREM("Theorem 5.1", "each lattice is the concept lattice of its own order") =
    [](const Lattice& v) { RC_ASSERT(has_lattice(order_context(v.poset()), v.poset())); };

THEOREM("Definition 5.4",
        "the dense subsets are those that hold the irreducibles") = [](const Lattice& v) {
  const ElementSet x = any_subset(v.elements());
  ASSERT_IFF(is_supremum_dense(v, x), join_irreducibles(v).is_subset_of(x));
  ASSERT_IFF(is_infimum_dense(v, x), meet_irreducibles(v).is_subset_of(x));
};

THEOREM("Section 5.4",
        "the irreducibles give a reduced context with the same lattice") = [](const Lattice& v) {
  const Context k = standard_context(v);
  RC_ASSERT(has_lattice(k, v.poset()) && reduced(k) == k);
};

THEOREM("Section 5.4",
        "swapping extent and intent turns the lattice upside down") = [](const Context& k) {
  const ConceptLattice lattice(k);
  const ConceptLattice turned(transposed(k));
  Map swap;
  for (const Concept& c : lattice.concepts())
    swap.push_back(turned.find({turned.context().attributes(), c.extent}).value());
  RC_ASSERT(is_order_isomorphism(swap, dual(lattice.poset()), turned.poset()));
};

// Clarification and reduction

THEOREM("Section 5.5", "clarifying and reducing keep the lattice") = [](const Context& k) {
  const Poset lattice = ConceptLattice(k).poset();
  const Context clear = clarified(k);
  RC_ASSERT(has_lattice(clear, lattice) && has_lattice(reduced(k), lattice));
  RC_ASSERT(for_all_pairs(clear.objects(), [&](Index g, Index h) {
    return g == h || clear.intent_of(g) != clear.intent_of(h);
  }));
  RC_ASSERT(reduced(k).objects().size() == join_irreducibles(Lattice(lattice)).size());
  RC_ASSERT(reduced(k).attributes().size() == meet_irreducibles(Lattice(lattice)).size());
};

THEOREM("Definition 5.5",
        "in a clarified context just the reducible attributes can go") = [](const Context& given) {
  const Context k = clarified(given);
  for (const Index m : k.attributes()) {
    const Context without =
        subcontext(k, index_list(k.objects().size()), k.attributes().all().without(m).members());
    ASSERT_IFF(reducible_attributes(k).contains(m),
               has_lattice(without, ConceptLattice(k).poset()));
  }
};

THEOREM("Section 5.5",
        "what is irreducible has an irreducible concept and an arrow") = [](const Context& k) {
  const ConceptLattice concepts(k);
  const Lattice lattice(concepts.poset());
  for (const Index m : k.attributes()) {
    const Index mu = concepts.find(attribute_concept(k, m).intent).value();
    ASSERT_IFF(reducible_attributes(k).contains(m), !meet_irreducibles(lattice).contains(mu));
    ASSERT_IFF(reducible_attributes(k).contains(m), up_arrows(k).extent_of(m).empty());
  }
  for (const Index g : k.objects()) {
    const Index gamma = concepts.find(object_concept(k, g).intent).value();
    ASSERT_IFF(reducible_objects(k).contains(g), !join_irreducibles(lattice).contains(gamma));
    ASSERT_IFF(reducible_objects(k).contains(g), down_arrows(k).intent_of(g).empty());
  }
};

// Implications

THEOREM("Definition 5.6",
        "a valid implication is one that all rows or all intents respect") = [](const Context& k) {
  const Implication i = any_implication(k.attributes());
  const Decision<Index> valid = is_valid(k, i);
  ASSERT_IFF(valid, for_all(k.objects(), [&](Index g) { return respects(k.intent_of(g), i); }));
  ASSERT_IFF(valid,
             for_all(naive::intents(k), [&](const AttributeSet& t) { return respects(t, i); }));
  if (!valid) RC_ASSERT(!respects(k.intent_of(valid.witness()), i));
};

THEOREM("Section 5.6", "a valid implication can be seen in the diagram") = [](const Context& k) {
  const auto infimum_of = [&](const AttributeSet& set) {
    std::vector<Concept> attribute_concepts;
    for (const Index m : set) attribute_concepts.push_back(attribute_concept(k, m));
    return meet(k, attribute_concepts);
  };
  const Implication i = any_implication(k.attributes());
  ASSERT_IFF(is_valid(k, i), is_subconcept(infimum_of(i.premise), infimum_of(i.conclusion)));
};

Attributes any_attributes() { return Attributes::lettered(any_size(3, 6)); }

THEOREM("Section 5.6", "applying implications until nothing changes is a closure operator") = [] {
  const Attributes all = any_attributes();
  const Implications l = any_implications(all);
  const auto close = [&](AttributeSet x) {
    while (apply_once(x, l) != x) x = apply_once(x, l);
    return x;
  };
  RC_ASSERT(is_closure_operator(all, close));
  RC_ASSERT(fixed_sets(all, close) ==
            subsets_where(all, [&](const AttributeSet& t) { return bool(is_model(t, l)); }));
};

THEOREM("Theorem 5.2", "what follows semantically can be derived") = [] {
  const Attributes all = any_attributes();
  const Implications l = any_implications(all);
  const Implication goal = any_implication(all);
  const std::optional<Derivation> derivation = derive(l, goal);
  ASSERT_IFF(derivation, goal.conclusion.is_subset_of(naive::closure(l, goal.premise)));
  if (derivation)
    RC_ASSERT(is_derivation(*derivation, l) && derivation->back().implication == goal);
};

THEOREM("Theorem 5.2", "a step that the checker accepts follows semantically") = [] {
  const Attributes all = Attributes::lettered(any_size(2, 3));
  const Implications from = {any_implication(all), any_implication(all)};
  const Implication result = any_implication(all);
  const auto with_z = [&](auto test) { return exists(subsets(all), test); };
  const AttributeSet &x = from[0].premise, &y = from[0].conclusion;
  const Derivation start = {{from[0], ArmstrongRule::given}, {from[1], ArmstrongRule::given}};
  const auto is_accepted = [&](ArmstrongRule rule, std::vector<Index> cited) {
    Derivation steps = start;
    steps.push_back({result, rule, std::move(cited)});
    const bool accepted = bool(is_derivation(steps, from));
    if (accepted) RC_ASSERT(result.conclusion.is_subset_of(naive::closure(from, result.premise)));
    return accepted;
  };
  ASSERT_IFF(is_accepted(ArmstrongRule::identity, {}), result.premise == result.conclusion);
  ASSERT_IFF(is_accepted(ArmstrongRule::augmentation, {0}), with_z([&](auto& z) {
               return result == Implication{x | z, y};
             }));
  ASSERT_IFF(
      is_accepted(ArmstrongRule::chaining, {0, 1}), with_z([&](auto& z) {
        return from[1].premise == (y | z) && result == Implication{x | z, from[1].conclusion};
      }));
  RC_ASSERT(!is_accepted(ArmstrongRule::augmentation, {2}));  // a step may not cite itself
};

Implications all_valid_implications(const Context& k) {
  Implications valid;
  for (const AttributeSet& a : subsets(k.attributes())) {
    for (const Index m : k.attributes()) {
      if (is_valid(k, {a, k.attributes().at({m})})) valid.push_back({a, k.attributes().at({m})});
    }
  }
  return valid;
}

THEOREM("Theorem 5.3",
        "closing under all valid implications is double prime") = [](const Context& k) {
  const AttributeSet x = any_subset(k.attributes());
  RC_ASSERT(simple_closure(x, all_valid_implications(k)) == naive::closure(k, x));
};

// Bases

bool is_complete_for(const Context& k, const Implications& basis) {
  return for_all(subsets(k.attributes()), [&](const AttributeSet& x) {
    return simple_closure(x, basis) == naive::closure(k, x);
  });
}

bool is_direct_for(const Context& k, const Implications& basis) {
  return for_all(subsets(k.attributes()), [&](const AttributeSet& x) {
    return apply_once(x, basis) == naive::closure(k, x);
  });
}

std::multiset<AttributeSet> premises_of(const Implications& basis) {
  std::multiset<AttributeSet> premises;
  for (const Implication& i : basis) premises.insert(i.premise);
  return premises;
}

// The premises in listing order, as "b ab cd".
std::string listed(const Implications& basis) {
  const std::multiset<AttributeSet> all = premises_of(basis);
  std::vector<AttributeSet> premises(all.begin(), all.end());
  std::ranges::sort(premises, listed_before<Attribute>);
  std::vector<std::string> words;
  for (const AttributeSet& premise : premises) words.push_back(joined(names_of(premise), ""));
  return joined(words, " ");
}

THEOREM("Definition 5.7",
        "the minimal generators are listed and give a complete basis") = [](const Context& k) {
  const auto expected = subsets_where(k.attributes(), [&](const AttributeSet& d) {
    return for_all(subsets(d), [&](const AttributeSet& e) {
      return e == d || naive::closure(k, e) != naive::closure(k, d);
    });
  });
  RC_ASSERT(std::ranges::equal(naive::as_multiset(collect(minimal_generators(k))), expected));
  RC_ASSERT(is_complete_for(k, collect(generator_basis(k))));
};

NOT_ALWAYS("Section 5.7.1",
           "is a nontrivial minimal generator a proper premise") = [](const Context& k) {
  for (const Implication& i : generator_basis(k)) RC_ASSERT(is_proper_premise(k, i.premise));
};

THEOREM("Definition 5.8",
        "the proper premises are listed and are minimal generators") = [](const Context& k) {
  const auto expected = subsets_where(k.attributes(), [&](const AttributeSet& a) {
    AttributeSet from_parts = a;
    for (const Index n : a) from_parts |= naive::closure(k, a.without(n));
    return naive::closure(k, a) != from_parts;
  });
  RC_ASSERT(std::ranges::equal(premises_of(collect(direct_basis(k))), expected));
  RC_ASSERT(std::ranges::equal(premises_of(collect(direct_basis_from_generators(k))), expected));
  for (const AttributeSet& a : expected) RC_ASSERT(OFTEN(is_minimal_generator(k, a)));
};

THEOREM("Theorem 5.4",
        "the proper premises give a complete basis that works in one step") = [](const Context& k) {
  const Implications basis = collect(direct_basis(k));
  RC_ASSERT(is_complete_for(k, basis) && is_direct_for(k, basis));
};

THEOREM("Section 5.7.1", "no direct basis can do without a proper premise") = [](const Context& k) {
  const AttributeSet left_out = any_subset(k.attributes());
  Implications others = all_valid_implications(k);
  std::erase_if(others, [&](const Implication& i) { return i.premise == left_out; });
  ASSERT_IFF(is_direct_for(k, others), !is_proper_premise(k, left_out));
};

TEST_CASE("Example 5.4: the shapes have the generators and proper premises that the book lists") {
  CHECK(listed(collect(generator_basis(shapes_context()))) == "b ab bd cd acd");
  const Implications direct = collect(direct_basis(shapes_context()));
  CHECK(listed(direct) == "b ab cd");
  CHECK(minimized(direct).size() == direct.size());
}

std::set<AttributeSet> minimal_sets_implying(const Context& k, Index m) {
  return subsets_where(k.attributes(), [&](const AttributeSet& b) {
    return for_all(subsets(b), [&](const AttributeSet& part) {
      return naive::closure(k, part).contains(m) == (part == b);
    });
  });
}

REFUTED("Definition 5.9",
        "each minimal set that implies m is a proper premise") = [](const Context& k) {
  for (const Index m : k.attributes()) {
    for (const AttributeSet& b : minimal_sets_implying(k, m)) RC_ASSERT(is_proper_premise(k, b));
  }
};

THEOREM("Definition 5.9",
        "the stems without m and their roots give a direct basis") = [](const Context& k) {
  Implications by_roots;
  for (const Index m : k.attributes()) {
    std::set<AttributeSet> expected = minimal_sets_implying(k, m);
    expected.erase(k.attributes().at({m}));
    RC_ASSERT(std::ranges::equal(naive::as_multiset(collect(stems(k, m))), expected));
    ASSERT_IFF(expected.empty(), naive::intents(k).contains(k.attributes().all().without(m)));
    for (const AttributeSet& b : expected) by_roots.push_back({b, roots(k, b)});
  }
  RC_ASSERT(is_direct_for(k, by_roots));
  const AttributeSet s = any_subset(k.attributes());
  ASSERT_IFF(!exists(by_roots, [&](const Implication& i) { return i.premise.is_subset_of(s); }),
             for_all(subsets(s),
                     [&](const AttributeSet& part) { return naive::closure(k, part) == part; }));
};

REFUTED("Section 5.7.2", "the pseudo-intents of the shapes are b and ab and cd") = [] {
  RC_ASSERT(
      is_pseudo_intent(shapes_context(), shown(shapes_context().attributes().named({"a", "b"}))));
};

TEST_CASE(
    "Section 5.7.2: they are b and cd and abc and a new attribute makes be a proper premise") {
  CHECK(listed(canonical_basis(shapes_context())) == "b cd abc");
  const Context wider = Context::of_crosses(Objects::numbered(4), Attributes::lettered(5),
                                            {"X..XX", "X.X.X", ".XX..", ".XXXX"});
  const AttributeSet be = wider.attributes().named({"b", "e"});
  CHECK((is_proper_premise(wider, be) && !is_pseudo_intent(wider, be)));
}

THEOREM("Section 5.7.2", "pseudo-intents are decided as defined") = [](const Context& k) {
  const AttributeSet p = any_subset(k.attributes());
  ASSERT_IFF(is_pseudo_intent(k, p), naive::pseudo_intents(k).contains(p));
};

THEOREM("Section 5.7.2", "no complete list is shorter than the canonical basis") = [] {
  const Attributes all = any_attributes();
  const Implications l = any_implications(all);
  const Implications basis =
      collect(duquenne_guigues(all, [&](const AttributeSet& x) { return naive::closure(l, x); }));
  RC_ASSERT(are_equivalent(basis, l) && basis.size() <= l.size());
  OFTEN(basis.size() == l.size() && !l.empty());
};

THEOREM("Theorem 5.5", "the pseudo-intents give a complete basis") = [](const Context& k) {
  Implications basis;
  for (const AttributeSet& p : naive::pseudo_intents(k)) basis.push_back({p, k.closure(p) - p});
  RC_ASSERT(is_complete_for(k, basis));
};

// Exploration and functional dependencies

THEOREM("Section 5.8",
        "exploration ends in the canonical basis of the whole domain") = [](const Context& domain) {
  const Context known = subcontext(domain, any_subset(domain.objects()).members(),
                                   index_list(domain.attributes().size()));
  Exploration done = explore(known, [&](const Implication& question) -> ExpertReply {
    const Decision<Index> valid = is_valid(domain, question);
    if (valid) return std::nullopt;
    return Counterexample{domain.objects().name(valid.witness()),
                          domain.intent_of(valid.witness())};
  });
  RC_ASSERT(std::ranges::equal(premises_of(done.accepted()), naive::pseudo_intents(domain)));
  RC_ASSERT(is_complete_for(domain, done.accepted()) &&
            naive::intents(done.context()) == naive::intents(domain));
  while (!done.replies().empty()) done.undo();
  RC_ASSERT(done.context() == known && done.accepted().empty() &&
            done.question() == Exploration(known).question());
};

THEOREM("Section 5.9", "the dependencies of a table are the implications of its agreements") = [] {
  const Objects objects = Objects::numbered(any_size(3, 6));
  const Attributes columns = Attributes::lettered(any_size(2, 5));
  std::vector rows(objects.size(), std::vector<ManyValuedContext::Value>(columns.size()));
  for (auto& row : rows)
    std::ranges::generate(row, [] { return std::to_string(shown(choose(3))); });
  const ManyValuedContext table(objects, columns, rows);
  const Implication d = any_implication(columns);
  const auto agree = [&](const AttributeSet& on, Index g, Index h) {
    return for_all(on, [&](Index m) { return rows[g][m] == rows[h][m]; });
  };
  const bool depends = for_all_pairs(objects, [&](Index g, Index h) {
    return !agree(d.premise, g, h) || agree(d.conclusion, g, h);
  });
  RC_ASSERT(is_complete(table));
  ASSERT_IFF(depends, is_functional_dependency(table, d));
  ASSERT_IFF(depends, is_valid(agreement_context(table), d));
  ASSERT_IFF(depends, is_valid(distinct_agreements(table), d));
};

THEOREM("Theorem 5.6", "the implications of a context are exactly the dependencies of a table") =
    [](const Context& k) {
      const Implication i = any_implication(k.attributes());
      ASSERT_IFF(is_valid(k, i), is_functional_dependency(as_many_valued(k), i));
    };

// Exercises

THEOREM("Exercise 5.3",
        "each concept is the supremum of the object concepts below it") = [](const Context& k) {
  const ConceptLattice concepts(k);
  Map gamma;
  for (const Index g : k.objects()) gamma.push_back(concepts.find(k.intent_of(g)).value());
  const Lattice lattice(concepts.poset());
  RC_ASSERT(is_supremum_dense(lattice, lattice.elements().at(gamma)));
};

THEOREM("Exercise 5.7",
        "the six rules lead from valid implications to valid ones") = [](const Context& k) {
  const AttributeSet x = any_subset(k.attributes()), z = any_subset(k.attributes());
  const auto valid = [&](const AttributeSet& a, const AttributeSet& b) {
    return bool(is_valid(k, {a, b}));
  };
  RC_ASSERT(valid(x, x) && valid(x | z, x));
  for (const AttributeSet& y : subsets(k.attributes())) {
    ASSERT_IFF(valid(x, y), valid(x, y - x));
    if (!valid(x, y)) continue;
    RC_ASSERT(valid(x | z, y));
    RC_ASSERT(valid(x | z, naive::closure(k, y | z)) && valid(x | z, y | naive::closure(k, z)));
  }
};

THEOREM("Exercise 5.8", "rules 4 to 6 can be derived from rules 1 to 3") = [] {
  const Attributes all = any_attributes();
  const Implication one = any_implication(all), two = any_implication(all);
  const auto derives = [](const Implications& given, const Implication& goal) {
    const Derivation steps = derive(given, goal).value();
    return is_derivation(steps, given) && steps.back().implication == goal;
  };
  const Implication trimmed{one.premise, one.conclusion - one.premise};
  RC_ASSERT(derives({}, {one.premise | one.conclusion, one.premise}));
  RC_ASSERT(derives({one, two}, {one.premise | two.premise, one.conclusion | two.conclusion}));
  RC_ASSERT(derives({one}, trimmed) && derives({trimmed}, one));
};

TEST_CASE("Exercise 5.9: without row 0 the table of Example 5.5 has a dependency too many") {
  const Context k = Context::of_crosses(Objects::numbered(4), Attributes::lettered(4),
                                        {"XX..", "X.X.", ".X.X", "X.X."});
  const ManyValuedContext full = as_many_valued(k);
  std::vector rows(4, std::vector<ManyValuedContext::Value>(4));
  for (const Index cell : indices(16))
    rows[cell / 4][cell % 4] = full.value(cell / 4 + 1, cell % 4);
  const Implication d_gives_a{k.attributes().named({"d"}), k.attributes().named({"a"})};
  CHECK(is_functional_dependency({k.objects(), k.attributes(), rows}, d_gives_a));
  CHECK((!is_valid(k, d_gives_a) && !is_functional_dependency(full, d_gives_a)));
}

THEOREM("Exercise 5.10", "the proper premises are the stems") = [](const Context& k) {
  const AttributeSet a = any_subset(k.attributes());
  ASSERT_IFF(is_proper_premise(k, a),
             exists(~a, [&](Index m) { return minimal_sets_implying(k, m).contains(a); }));
};

}  // namespace ordo::testing::chapter_5
