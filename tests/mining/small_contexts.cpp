#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "ordo/mining/tuned_lattice.hpp"
#include "ordo/mining/tuned_rules.hpp"
#include "tests/mining/twins.hpp"
#include "tests/support/generators.hpp"

namespace ordo::testing {
namespace {

void race_on_small(const Twins& twins, const Context& k) {
  const std::size_t least = shown(choose(k.objects().size() + 2));
  const Lines expected = sorted(twins.printed(k, least));
  OFTEN(!expected.empty());
  RC_ASSERT(sorted(twins.fast(k, least, {})) == expected);
}

PROPERTY("tuned::concepts is Close-by-One") = [](const Context& k) {
  race_on_small(concept_twins, k);
};
PROPERTY("tuned::count_concepts counts them") = [](const Context& k) {
  race_on_small(count_twins, k);
};
PROPERTY("tuned::ConceptLattice is the plain one") = [](const Context& k) {
  race_on_small(lattice_twins, k);
};
PROPERTY("tuned::exact_rules is the plain one") = [](const Context& k) {
  race_on_small(canonical_twins, k);
};
PROPERTY("tuned::direct_basis is the plain one") = [](const Context& k) {
  race_on_small(direct_twins, k);
};
PROPERTY("tuned::generator_basis is the plain one") = [](const Context& k) {
  race_on_small(generator_twins, k);
};
PROPERTY("tuned::luxenburger_basis is the plain one") = [](const Context& k) {
  race_on_small(luxenburger_twins(one_of<double>({0, 0.5})), k);
};
PROPERTY("tuned::all_rules is the plain one") = [](const Context& k) {
  race_on_small(all_rules_twins(one_of<double>({0, 0.5, 1})), k);
};

PROPERTY("tuned::canonical_basis of a small context is Algorithm 4, in its order") =
    [](const Context& k) {
      Implications basis;
      for (const tuned::ListedRule& rule : tuned::canonical_basis(k))
        basis.push_back(tuned::as_rule(k, rule).implication);
      RC_ASSERT(basis == collect(duquenne_guigues(k.attributes(), intent_closure(k))));
    };

TEST_CASE("tuned lattices that are cut short keep the covers among what they have") {
  const Context k = contranominal_context(40);
  std::size_t room = 100;
  const tuned::ConceptLattice part(k, 0, {}, [&] { return room-- > 0; });
  CHECK_FALSE(part.is_complete());
  std::vector<Concept> kept;
  for (const tuned::ListedConcept& pair : part.concepts())
    kept.push_back(tuned::as_concept(k, pair));
  CHECK(kept.size() == 100);
  CHECK(part.cover_count() == ConceptLattice(k, kept).covers().size());
}

static_assert(std::ranges::input_range<Stream<tuned::ListedRule>>);

TEST_CASE("A confidence in percent, or an index out of range, is a broken precondition") {
  const Context k = shapes_context();
  CHECK_THROWS_AS(count(all_rules(k, {1, 80})), std::invalid_argument);
  CHECK_THROWS_AS(count(tuned::all_rules(k, {1, 80})), std::invalid_argument);
  CHECK_THROWS_AS(count(tuned::luxenburger_basis(k, {1, 80})), std::invalid_argument);
  CHECK_THROWS_AS(k.intent_of(99), std::invalid_argument);
  CHECK_THROWS_AS(tuned::ConceptLattice(k).intent(99), std::invalid_argument);
}

TEST_CASE("A sparse context refuses rows that are out of order or out of range") {
  for (const std::vector<Id>& row : {std::vector<Id>{1, 0}, {1, 1}, {2}}) {
    IdLists rows;
    rows.push_back(row);
    CHECK_THROWS_AS(SparseContext({"g"}, {"a", "b"}, rows), std::invalid_argument);
  }
}

}  // namespace
}  // namespace ordo::testing
