#include "ordo/fca/concept_lattice.hpp"

#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

PROPERTY("concepts gives each concept with enough objects once") = [](const Context& k) {
  const std::size_t least = choose(k.objects().size() + 2);
  std::multiset<AttributeSet> found;
  for (const auto& [extent, intent] : concepts(k, least)) {
    RC_ASSERT(extent == naive::prime(k, intent));
    found.insert(intent);
  }
  std::multiset<AttributeSet> expected;
  for (const AttributeSet& intent : naive::intents(k)) {
    if (naive::prime(k, intent).size() >= least) expected.insert(intent);
  }
  RC_ASSERT(found == expected);
};

PROPERTY("The covers of a concept lattice are those of its order") = [](const Context& k) {
  const ConceptLattice lattice(k, choose(3));
  const Poset order = lattice.poset();
  const auto is_cover = [&](Index a, Index b) { return naive::covers(order, a, b); };
  RC_ASSERT(lattice.covers() == Relation::where(order.elements(), is_cover).pairs());
};

PROPERTY("The context can be read back from the reduced labels") = [](const Context& k) {
  const ConceptLattice lattice(k);
  const std::vector<ReducedLabel> labels = reduced_labels(lattice);
  const Poset order = lattice.poset();
  for (const Index c : order.elements()) {
    ObjectSet below = k.objects().none();
    for (const Index lower : order.down(c)) below |= labels[lower].objects;
    AttributeSet above = k.attributes().none();
    for (const Index upper : order.up(c)) above |= labels[upper].attributes;
    RC_ASSERT(below == lattice[c].extent);
    RC_ASSERT(above == lattice[c].intent);
  }
};

PROPERTY("canonical_basis has one implication for each pseudo-intent") = [](const Context& k) {
  std::set<AttributeSet> premises;
  for (const auto& [premise, conclusion] : canonical_basis(k)) {
    RC_ASSERT(premises.insert(premise).second);
    RC_ASSERT(conclusion == naive::closure(k, premise) - premise);
  }
  RC_ASSERT(premises == naive::pseudo_intents(k));
};

TEST_CASE("The book's contexts have the known numbers of concepts and implications") {
  CHECK(count(concepts(shapes_context())) == 9);
  CHECK(count(concepts(numbers_context())) == 14);
  CHECK(canonical_basis(numbers_context()).size() == 5);
  CHECK(count(concepts(contranominal_context(7))) == 128);
}

}  // namespace
}  // namespace ordo::testing
