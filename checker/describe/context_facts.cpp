#include "checker/describe/describe.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/concept_lattice.hpp"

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
  return {{"objects", context.objects().size()},
          {"attributes", context.attributes().size()},
          {"crosses", crosses},
          {"concepts", found ? found->size() : Fact::Value()},
          {"cover_pairs", found ? ConceptLattice(context, *found).covers().size() : Fact::Value()},
          {"canonical_basis", found ? affordable_basis_size(context) : Fact::Value()}};
}

}  // namespace ordo::checker
