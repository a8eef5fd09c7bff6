#include <atomic>

#include "checker/describe/describe.hpp"
#include "ordo/fca/preprocessing.hpp"
#include "ordo/mining/tuned_lattice.hpp"
#include "ordo/mining/tuned_rules.hpp"

namespace ordo::checker {
namespace {

// Whether the concepts are few enough for a context of this size.
bool has_affordable_lattice(const SparseContext& context) {
  const std::size_t size = context.rows().total_length() + context.attributes().size() + 1;
  const std::size_t most = std::min<std::size_t>(300'000, 50'000'000'000 / size);
  struct TooMany {};
  std::atomic<std::size_t> found = 0;
  try {
    tuned::count_concepts(context, 0, {}, [&](std::size_t more) {
      if ((found += more) > most) throw TooMany();
    });
  } catch (const TooMany&) {
    return false;
  }
  return true;
}

Fact::Value affordable_basis_size(const SparseContext& context) {
  const std::size_t most = 20'000'000 / (context.attributes().size() + 1);
  std::size_t size = 0;
  for ([[maybe_unused]] const tuned::ListedRule& implication : tuned::canonical_basis(context)) {
    if (++size > most) return {};
  }
  return size;
}

}  // namespace

Facts context_facts(const Context& context) {
  const SparseContext sparse = context;
  std::optional<tuned::ConceptLattice> found;
  if (has_affordable_lattice(sparse)) found.emplace(sparse);
  constexpr std::size_t most_to_reduce = 10'000;
  const bool is_small = context.objects().size() + context.attributes().size() <= most_to_reduce;
  return {
      {"objects", context.objects().size()},
      {"attributes", context.attributes().size()},
      {"crosses", sparse.rows().total_length()},
      {"clarified", is_small ? clarified(context) == context : Fact::Value()},
      {"reducible_objects", is_small ? names_of(reducible_objects(context)) : Fact::Value()},
      {"reducible_attributes", is_small ? names_of(reducible_attributes(context)) : Fact::Value()},
      {"concepts", found ? found->size() : Fact::Value()},
      {"cover_pairs", found ? found->cover_count() : Fact::Value()},
      {"canonical_basis", found ? affordable_basis_size(sparse) : Fact::Value()}};
}

}  // namespace ordo::checker
