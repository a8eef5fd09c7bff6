#include <map>
#include <numeric>

#include "ordo/graphs/connectivity.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/lattices/irreducibles.hpp"
#include "ordo/lattices/morphisms.hpp"
#include "ordo/lattices/standard_lattices.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/posets/order_maps.hpp"
#include "ordo/posets/standard_posets.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/operations.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing::chapter_4 {

using naive::exists, naive::for_all, naive::for_all_pairs, naive::for_all_triples;

// Bounds

REFUTED("Definition 4.2", "the supremum of a set is its least element") = [](const Poset& p) {
  const ElementSet a = any_subset(p.elements());
  SUPPOSE(!a.empty());
  RC_ASSERT(supremum(p, a) == least(p, a));
};

THEOREM("Definition 4.2", "the supremum is the least upper bound") = [](const Poset& p) {
  const ElementSet a = any_subset(p.elements());
  for (const Index b : p.elements()) {
    ASSERT_IFF(upper_bounds(p, a).contains(b), a.is_subset_of(p.down(b)));
    ASSERT_IFF(supremum(p, a) == b, naive::is_supremum(p, a, b));
    ASSERT_IFF(infimum(p, a) == b, naive::is_infimum(p, a, b));
  }
};

THEOREM("Section 4.1", "the supremum of nothing is the least element") = [](const Poset& p) {
  for (const Index x : p.elements()) {
    ASSERT_IFF(supremum(p, p.elements().none()) == x, p.up(x).is_everything());
    ASSERT_IFF(infimum(p, p.elements().none()) == x, p.down(x).is_everything());
  }
};

THEOREM("Definition 4.5", "semilattices and lattices are as defined") = [](const Poset& p) {
  const auto all_pairs_have = [&](auto is_bound) {
    return for_all_pairs(p.elements(), [&](Index x, Index y) {
      return exists(p.elements(), [&](Index b) { return is_bound(p, p.elements().at({x, y}), b); });
    });
  };
  const bool joins = all_pairs_have(naive::is_supremum);
  const bool meets = all_pairs_have(naive::is_infimum);
  ASSERT_IFF(is_upper_semilattice(p), joins);
  ASSERT_IFF(is_lower_semilattice(p), meets);
  ASSERT_IFF(is_lattice(p), joins && meets && p.size() > 0);
};

// Whether the lattice's operations are these, where element i stands for values[i].
template <class Value, class Join, class Meet>
bool has_operations(const Lattice& l, const std::vector<Value>& values, Join join, Meet meet) {
  return for_all_pairs(l.elements(), [&](Index x, Index y) {
    return values[l.join(x, y)] == join(values[x], values[y]) &&
           values[l.meet(x, y)] == meet(values[x], values[y]);
  });
}

THEOREM("Section 4.1", "numbers have max and min and divisors have lcm and gcd") = [] {
  const std::size_t n = 1 + any_size(12, 400);
  const Lattice divisors = divisor_lattice(n);
  std::vector<std::size_t> numbers;
  for (const std::string& name : divisors.elements().names()) numbers.push_back(std::stoul(name));
  RC_ASSERT(has_operations(divisors, numbers, std::lcm<std::size_t, std::size_t>,
                           std::gcd<std::size_t, std::size_t>));
  RC_ASSERT(has_operations(Lattice(chain_poset(numbers.size())), numbers, std::ranges::max,
                           std::ranges::min));
};

THEOREM("Section 4.1", "ideals and so all subsets have union and intersection") = [] {
  const Poset p = any_poset(any_elements(4, 5));
  RC_ASSERT(has_operations(ideal_lattice(p), collect(ideals(p)), std::bit_or{}, std::bit_and{}));
};

REFUTED("Section 4.1", "uniting each block with those it meets gives the join of partitions") = [] {
  const Partition a = any_partition(any_elements(5, 5));
  const Relation r = as_equivalence(a);
  const Relation s = as_equivalence(any_partition(a.elements()));
  RC_ASSERT(naive::is_equivalence((r * s * r) | (s * r * s)));
};

TEST_CASE("Section 4.1: partitions join by a transitive closure and meet by intersection") {
  for (const Index n : indices(6)) {
    CHECK(has_operations(
        partition_lattice(n), collect(partitions(Elements::numbered(n))),
        [](auto& a, auto& b) { return join(a, b); }, [](auto& a, auto& b) { return meet(a, b); }));
  }
}

// Lattices as algebras

// Any two tables on two elements. Among larger ones laws hardly ever hold, so there a lattice is
// taken, and perhaps spoilt: by a changed entry, or by using one operation twice.
Algebra any_algebra() {
  if (is_exhaustive_run() && any_flag()) {
    const Elements set = any_elements(2, 2);
    const auto any_result = [&](Index, Index) { return shown(choose(set.size())); };
    return {set, Operation(set.size(), any_result), Operation(set.size(), any_result)};
  }
  Algebra algebra = arbitrary<Lattice>().algebra();
  const std::size_t n = algebra.elements.size();
  const Index change = choose(3);
  if (change == 1) algebra.meet = algebra.join;
  if (change == 2) {
    const Index at = choose(n), result = choose(n);
    algebra.join = Operation(
        n, [&](Index x, Index y) { return x == at && y == at ? result : algebra.join(x, y); });
  }
  return algebra;
}

THEOREM("Theorem 4.1", "two operations are join and meet of an order iff L1 to L4 hold") = [] {
  const Algebra a = any_algebra();
  const auto are_bounds_in = [&](const Poset& p) {
    return for_all_pairs(a.elements, [&](Index x, Index y) {
      return naive::is_supremum(p, a.elements.at({x, y}), a.join(x, y)) &&
             naive::is_infimum(p, a.elements.at({x, y}), a.meet(x, y));
    });
  };
  ASSERT_IFF(is_lattice(a),
             naive::is_partial_order(natural_order(a)) && are_bounds_in(Poset(natural_order(a))));
};

REFUTED("Theorem 4.1",
        "with sup as the meet the natural order is the given one") = [](const Lattice& l) {
  RC_ASSERT(natural_order({l.elements(), l.algebra().meet, l.algebra().join}) == l.poset().order());
};

THEOREM("Definition 4.6",
        "meet and join give one natural order and it is the given one") = [](const Lattice& l) {
  RC_ASSERT(Lattice(l.algebra()).poset() == l.poset());
  RC_ASSERT(Relation::where(l.elements(), [&](Index x, Index y) { return l.join(x, y) == y; }) ==
            l.poset().order());
};

// Complete lattices and closure

THEOREM("Definition 4.7",
        "a complete semilattice is a bounded complete lattice") = [](const Poset& p) {
  const bool has_infima = for_all(subsets(p.elements()),
                                  [&](const ElementSet& x) { return infimum(p, x).has_value(); });
  ASSERT_IFF(has_infima, is_complete_lattice(p));
  if (!has_infima) return;
  RC_ASSERT(least(p, p.elements().all()) && largest(p, p.elements().all()));
  for (const ElementSet& x : subsets(p.elements()))
    RC_ASSERT(naive::is_supremum(p, x, infimum(p, upper_bounds(p, x)).value()));
};

THEOREM("Section 4.3", "a finite upper semilattice has a largest element") = [](const Poset& p) {
  SUPPOSE(p.size() > 0 && is_upper_semilattice(p));
  RC_ASSERT(largest(p, p.elements().all()));
};

REFUTED("Statement 4.1",
        "a finite poset with all joins and meets of pairs is complete") = [](const Poset& p) {
  SUPPOSE(is_upper_semilattice(p) && is_lower_semilattice(p));
  RC_ASSERT(is_complete_lattice(p));
};

THEOREM("Statement 4.1", "a finite nonempty lattice is complete") = [](const Lattice& l) {
  const ElementSet x = any_subset(l.elements());
  RC_ASSERT(naive::is_supremum(l.poset(), x, l.join(x)) &&
            naive::is_infimum(l.poset(), x, l.meet(x)));
};

THEOREM("Statement 4.2", "a closure system is a complete lattice") = [] {
  const Elements set = any_elements(3, 4);
  const Family<Element> system = any_closure_system(set);
  const std::vector<ElementSet> members(system.begin(), system.end());
  const Poset p = inclusion_poset(members);
  const ElementSet chosen = any_subset(p.elements());
  ElementSet common = set.all(), united = set.none();
  for (const Index i : chosen) {
    common &= members[i];
    united |= members[i];
  }
  RC_ASSERT(members[infimum(p, chosen).value()] == common);
  RC_ASSERT(members[supremum(p, chosen).value()] == closure_operator(system)(united));
};

TEST_CASE("Definition 4.9: the numbers of closure systems are those of OEIS A102896") {
  std::vector<std::size_t> counts;
  for (const Index n : indices(1, 5)) {
    const Elements set = Elements::lettered(n);
    const std::vector<ElementSet> all = collect(subsets(set));
    counts.push_back(
        naive::subsets_where(Elements::numbered(all.size()), [&](const ElementSet& chosen) {
          Family<Element> family;
          for (const Index i : chosen) family.insert(all[i]);
          return bool(is_closure_system(set, family));
        }).size());
  }
  CHECK(counts == std::vector<std::size_t>{2, 7, 61, 2480});
}

// Any operator on two elements, or a closure operator that may be spoilt at one set.
SetOperator<Element> any_operator(const Elements& set) {
  std::map<ElementSet, ElementSet> table;
  const bool is_wild = set.size() <= 2;
  const SetOperator<Element> close =
      closure_operator(is_wild ? Family<Element>() : any_closure_system(set));
  for (const ElementSet& x : subsets(set)) table[x] = is_wild ? any_subset(set) : close(x);
  if (!is_wild && any_flag()) table[any_subset(set)] = any_subset(set);
  return [table](const ElementSet& x) { return table.at(x); };
}

THEOREM("Definition 4.10", "closure operators and closure systems match one to one") = [] {
  const Elements set = any_elements(3, 4);
  const SetOperator<Element> phi = any_operator(set);
  const Family<Element> closed = fixed_sets(set, phi);
  const SetOperator<Element> from_system = closure_operator(closed);
  ASSERT_IFF(is_closure_operator(set, phi),
             is_closure_system(set, closed) && for_all(subsets(set), [&](const ElementSet& x) {
               return phi(x) == from_system(x);
             }));
};

THEOREM("Section 4.3", "the closed itemsets are a closure system") = [](const Context& k) {
  const auto support = [&](const AttributeSet& b) { return naive::prime(k, b).size(); };
  const Family<Attribute> closed = naive::subsets_where(k.attributes(), [&](const AttributeSet& b) {
    return for_all(~b, [&](Index a) { return support(b.with(a)) < support(b); });
  });
  RC_ASSERT(is_closure_system(k.attributes(), closed));
  RC_ASSERT(is_closure_operator(k.attributes(), closure_operator(closed)));
};

// Duals, sublattices and morphisms

THEOREM("Section 4.4", "the dual lattice swaps join and meet") = [](const Lattice& l) {
  const Lattice d = dual(l);
  RC_ASSERT(d.top() == l.bottom() && d.bottom() == l.top());
  RC_ASSERT(for_all_pairs(l.elements(), [&](Index x, Index y) {
    return d.join(x, y) == l.meet(x, y) && d.meet(x, y) == l.join(x, y);
  }));
};

THEOREM("Definition 4.11",
        "a sublattice is a lattice with the same operations") = [](const Lattice& l) {
  const ElementSet k = any_subset(l.elements());
  const Poset part = subposet(l.poset(), k);
  const auto join = [&](Index x, Index y) { return l.join(x, y); };
  const auto meet = [&](Index x, Index y) { return l.meet(x, y); };
  ASSERT_IFF(is_sublattice(l, k),
             is_lattice(part) && has_operations(Lattice(part), k.members(), join, meet));
  const ElementSet generated = generated_sublattice(l, k);
  RC_ASSERT(k.is_subset_of(generated) && (k.empty() || is_sublattice(l, generated)));
};

THEOREM("Definition 4.12", "pairs and the empty set decide whether a map keeps all joins") = [] {
  const Lattice from = one_of(all_lattices(1 + any_size(3, 4)));
  const Lattice to = one_of(all_lattices(1 + any_size(3, 3)));
  const Map f = any_map(from.size(), to.size());
  const Relation pairs = as_relation(f, from.elements(), to.elements());
  const std::vector<ElementSet> all = collect(subsets(from.elements()));
  const bool joins =
      for_all(all, [&](auto& x) { return f[from.join(x)] == to.join(image(pairs, x)); });
  const bool meets =
      for_all(all, [&](auto& x) { return f[from.meet(x)] == to.meet(image(pairs, x)); });
  ASSERT_IFF(is_join_morphism(f, from, to), joins);
  ASSERT_IFF(is_meet_morphism(f, from, to), meets);
  ASSERT_IFF(is_complete_homomorphism(f, from, to), joins && meets);
};

THEOREM("Definition 4.13",
        "a bijective homomorphism is an order isomorphism") = [](const Lattice& l) {
  const Map f = any_permutation(l.size());
  ASSERT_IFF(is_complete_homomorphism(f, l, l), is_order_isomorphism(f, l.poset(), l.poset()));
};

// Distributive, modular and Boolean lattices

THEOREM("Example 4.5", "a ring of sets is distributive") = [] {
  const Lattice all = boolean_lattice(any_size(3, 4));
  const ElementSet ring = generated_sublattice(all, any_subset(all.elements()));
  SUPPOSE(!ring.empty());
  RC_ASSERT(is_distributive(Lattice(subposet(all.poset(), ring))));
};

bool is_copy_of(const Lattice& pattern, const Lattice& l, const ElementSet& k) {
  return k.size() == pattern.size() && is_sublattice(l, k) &&
         find_order_isomorphism(pattern.poset(), subposet(l.poset(), k));
}

bool holds_copy_of(const Lattice& pattern, const Lattice& l) {
  return !for_all_triples(l.elements(), [&](Index x, Index y, Index z) {  // the middle of the five
    const ElementSet middle = l.elements().at({x, y, z});
    return x >= y || y >= z ||
           !is_copy_of(pattern, l, middle.with(l.join(middle)).with(l.meet(middle)));
  });
}

THEOREM("Theorem 4.2", "distributive means no pentagon and no diamond") = [](const Lattice& l) {
  ASSERT_IFF(is_distributive(l), !holds_copy_of(pentagon(), l) && !holds_copy_of(diamond(), l));
};

THEOREM("Theorem 4.2", "modular means no pentagon") = [](const Lattice& l) {
  ASSERT_IFF(is_modular(l), !holds_copy_of(pentagon(), l));
};

THEOREM("Theorem 4.2",
        "a pentagon or a diamond is found where there is one") = [](const Lattice& l) {
  const auto five = find_pentagon(l);
  const auto three = find_diamond(l);
  ASSERT_IFF(five && is_copy_of(pentagon(), l, *five), holds_copy_of(pentagon(), l));
  ASSERT_IFF(three && is_copy_of(diamond(), l, *three), holds_copy_of(diamond(), l));
};

TEST_CASE(
    "Definition 4.15: the numbers of lattices are those of OEIS A006966 and A006981 and A006982") {
  std::vector<std::ptrdiff_t> all, modular, distributive;
  for (const Index n : indices(1, 9)) {
    const std::vector<Lattice> lattices = all_lattices(n);
    all.push_back(std::ssize(lattices));
    modular.push_back(std::ranges::count_if(lattices, [](auto& l) { return bool(is_modular(l)); }));
    distributive.push_back(
        std::ranges::count_if(lattices, [](auto& l) { return bool(is_distributive(l)); }));
  }
  CHECK(all == std::vector<std::ptrdiff_t>{1, 1, 1, 2, 5, 15, 53, 222});
  CHECK(modular == std::vector<std::ptrdiff_t>{1, 1, 1, 2, 4, 8, 16, 34});
  CHECK(distributive == std::vector<std::ptrdiff_t>{1, 1, 1, 2, 3, 5, 8, 15});
}

THEOREM("Definition 4.19",
        "the finite Boolean lattices are the lattices of all subsets") = [](const Lattice& l) {
  const std::size_t atoms = l.poset().upper_covers(l.bottom()).size();
  ASSERT_IFF(is_boolean(l), l.size() == std::size_t{1} << atoms &&
                                find_order_isomorphism(l.poset(), boolean_lattice(atoms).poset()));
};

THEOREM("Statement 4.3",
        "complements in a Boolean lattice obey the laws of logic") = [](const Lattice& l) {
  SUPPOSE(is_boolean(l));
  const auto non = [&](Index a) { return complements(l, a).first(); };
  RC_ASSERT(non(l.bottom()) == l.top() && non(l.top()) == l.bottom());
  for (const auto& [a, b] : universal(l.elements()).pairs()) {
    RC_ASSERT(non(non(a)) == a);
    RC_ASSERT(non(l.join(a, b)) == l.meet(non(a), non(b)) &&
              non(l.meet(a, b)) == l.join(non(a), non(b)));
    ASSERT_IFF(l.meet(a, non(b)) == l.bottom(), l.less_equal(a, b));
  }
};

THEOREM("Section 4.8",
        "an element is irreducible iff it has one neighbour on that side") = [](const Lattice& l) {
  for (const Index x : l.elements()) {
    const bool irreducible = x != l.bottom() && for_all_pairs(l.elements(), [&](Index a, Index b) {
                               return x != l.join(a, b) || x == a || x == b;
                             });
    ASSERT_IFF(join_irreducibles(l).contains(x), irreducible);
    ASSERT_IFF(l.join(l.poset().down(x).without(x)) == x, !irreducible);
  }
  RC_ASSERT(meet_irreducibles(l) == join_irreducibles(dual(l)));
};

// Exercises

THEOREM("Exercise 4.1", "idempotence follows from absorption") = [] {
  const Algebra a = any_algebra();
  SUPPOSE(satisfies(a, Law::absorption));
  RC_ASSERT(satisfies(a, Law::idempotence));
};

bool is_distributive_with_l1_to_l3(const Algebra& a) {
  return for_all(
      std::vector{Law::idempotence, Law::commutativity, Law::associativity, Law::distributivity},
      [&](Law law) { return bool(satisfies(a, law)); });
}

REFUTED("Exercise 4.2", "distributivity implies absorption") = [] {
  const Algebra a = any_algebra();
  SUPPOSE(is_distributive_with_l1_to_l3(a));
  RC_ASSERT(satisfies(a, Law::absorption));
};

THEOREM("Exercise 4.2", "distributivity makes the two absorption laws say the same") = [] {
  const Algebra a = any_algebra();
  SUPPOSE(is_distributive_with_l1_to_l3(a));
  for (const auto& [x, y] : universal(a.elements).pairs())
    ASSERT_IFF(a.meet(x, a.join(x, y)) == x, a.join(x, a.meet(x, y)) == x);
};

THEOREM("Exercise 4.3", "join distributes over meet in one direction") = [](const Lattice& l) {
  RC_ASSERT(for_all_triples(l.elements(), [&](Index x, Index y, Index z) {
    return l.less_equal(l.join(x, l.meet(y, z)), l.meet(l.join(x, y), l.join(x, z)));
  }));
};

THEOREM("Exercise 4.4", "meet distributes over join in one direction") = [](const Lattice& l) {
  RC_ASSERT(for_all_triples(l.elements(), [&](Index x, Index y, Index z) {
    return l.less_equal(l.join(l.meet(x, y), l.meet(x, z)), l.meet(x, l.join(y, z)));
  }));
};

auto meet_distributes(const Lattice& l) {
  return [l](Index x, Index y, Index z) {
    return l.meet(x, l.join(y, z)) == l.join(l.meet(x, y), l.meet(x, z));
  };
}

REFUTED("Exercise 4.5",
        "the two distributive laws agree on each three elements") = [](const Lattice& l) {
  const auto first = meet_distributes(l);
  const auto second = meet_distributes(dual(l));
  RC_ASSERT(for_all_triples(
      l.elements(), [&](Index x, Index y, Index z) { return first(x, y, z) == second(x, y, z); }));
};

THEOREM("Exercise 4.5",
        "one distributive law holds throughout iff the other does") = [](const Lattice& l) {
  ASSERT_IFF(for_all_triples(l.elements(), meet_distributes(l)),
             for_all_triples(l.elements(), meet_distributes(dual(l))));
};

bool meets_single_condition(const Elements& set, const SetOperator<Element>& bar, bool properly) {
  return for_all_pairs(collect(subsets(set)), [&](const ElementSet& x, const ElementSet& y) {
    const ElementSet left = y | bar(y) | bar(bar(x));
    return properly ? left.is_proper_subset_of(bar(x | y)) : left.is_subset_of(bar(x | y));
  });
}

REFUTED("Exercise 4.6", "a closure operator meets the condition with proper inclusion") = [] {
  const Elements set = any_elements();
  RC_ASSERT(meets_single_condition(set, closure_operator(any_closure_system(set)), true));
};

THEOREM("Exercise 4.6", "one inclusion says that an operator is a closure operator") = [] {
  const Elements set = any_elements(3, 4);
  const SetOperator<Element> bar = any_operator(set);
  ASSERT_IFF(is_closure_operator(set, bar), meets_single_condition(set, bar, false));
};

THEOREM("Exercise 4.7", "join and meet preserve the order") = [](const Lattice& l) {
  for (const auto& [y, z] : l.poset().order().pairs()) {
    for (const Index x : l.elements())
      RC_ASSERT(l.less_equal(l.meet(x, y), l.meet(x, z)) &&
                l.less_equal(l.join(x, y), l.join(x, z)));
  }
};

THEOREM("Exercise 4.8", "a join of meets is below the meet of joins") = [](const Lattice& l) {
  for (const Index q : l.elements()) {
    RC_ASSERT(for_all_triples(l.elements(), [&](Index x, Index y, Index z) {
      return l.less_equal(l.join(l.meet(x, z), l.meet(y, q)), l.meet(l.join(x, y), l.join(z, q)));
    }));
  }
};

THEOREM("Exercise 4.9",
        "cancellation holds just in the distributive lattices") = [](const Lattice& l) {
  ASSERT_IFF(is_distributive(l), for_all_triples(l.elements(), [&](Index c, Index x, Index y) {
               return l.meet(c, x) != l.meet(c, y) || l.join(c, x) != l.join(c, y) || x == y;
             }));
};

TEST_CASE("Exercise 4.10: the pentagon and the diamond are not distributive") {
  for (const Lattice& l : {pentagon(), diamond()}) {
    const auto [x, y, z] = is_distributive(l).witness();
    CHECK(!(meet_distributes(l)(x, y, z) && meet_distributes(dual(l))(x, y, z)));
  }
}

// The intervals of a chain are the subtrees of a path, so one family serves both parts.
Family<Element> subtrees(const Graph& tree, bool with_empty) {
  return naive::subsets_where(tree.vertices(), [&](const ElementSet& s) {
    return s.empty() ? with_empty || s.is_everything()
                     : bool(is_connected(induced_subgraph(tree, s)));
  });
}

REFUTED("Exercise 4.11", "the nonempty subtrees or intervals are a closure system") = [] {
  const Graph tree = any_tree(any_elements());
  RC_ASSERT(is_closure_system(tree.vertices(), subtrees(tree, false)));
};

THEOREM("Exercise 4.11", "with the empty one the subtrees or intervals are a closure system") = [] {
  const Graph tree = any_tree(any_elements(6, 6));
  RC_ASSERT(is_closure_system(tree.vertices(), subtrees(tree, true)));
};

}  // namespace ordo::testing::chapter_4
