#include "checker/describe/describe.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/fca/preprocessing.hpp"

namespace ordo::checker {
namespace {

// The concepts, unless they are too many for a context of this size.
std::optional<std::vector<Concept>> affordable_concepts(const Context& context) {
  constexpr std::size_t budget = 20'000'000;
  const std::size_t attributes = context.attributes().size() + 1;
  const std::size_t cost_of_one = attributes * (context.objects().size() + attributes);
  std::vector<Concept> found;
  if (cost_of_one > budget) return std::nullopt;
  for (const Concept& next : concepts(context)) {
    found.push_back(next);
    if (found.size() * cost_of_one > budget) return std::nullopt;
  }
  return found;
}

Fact::Value affordable_basis_size(const Context& context) {
  constexpr std::size_t most = 3000;
  std::size_t size = 0;
  for ([[maybe_unused]] const Implication& implication :
       duquenne_guigues_optimized(context.attributes(), intent_closure(context))) {
    if (++size > most) return {};
  }
  return size;
}

}  // namespace

Facts context_facts(const Context& context) {
  std::size_t crosses = 0;
  for (const Index g : context.objects()) crosses += context.intent_of(g).size();
  const auto found = affordable_concepts(context);
  constexpr std::size_t most_to_reduce = 10'000;
  const bool is_small = context.objects().size() + context.attributes().size() <= most_to_reduce;
  return {
      {"objects", context.objects().size()},
      {"attributes", context.attributes().size()},
      {"crosses", crosses},
      {"clarified", is_small ? clarified(context) == context : Fact::Value()},
      {"reducible_objects", is_small ? names_of(reducible_objects(context)) : Fact::Value()},
      {"reducible_attributes", is_small ? names_of(reducible_attributes(context)) : Fact::Value()},
      {"concepts", found ? found->size() : Fact::Value()},
      {"cover_pairs", found ? ConceptLattice(context, *found).covers().size() : Fact::Value()},
      {"canonical_basis", found ? affordable_basis_size(context) : Fact::Value()}};
}

}  // namespace ordo::checker
