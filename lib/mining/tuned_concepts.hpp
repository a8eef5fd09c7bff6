#pragma once

#include <functional>

#include "ordo/core/stream.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/fca/sparse_context.hpp"
#include "ordo/mining/options.hpp"

// Both functions take O(‖I‖ |M|) for each concept at worst. Their memory depends on the context and
// the threads, and not on the number of concepts.

namespace ordo::tuned {

/// A concept as two increasing lists, which last until its stream goes on.
struct ListedConcept {
  static constexpr bool is_borrowed = true;

  Ids extent, intent;
};

/// The same concept, to keep. O(|G| + |M|).
Concept as_concept(const SparseContext& context, const ListedConcept& listed);

/// How many concepts have at least `min_support` objects. From time to time, any of the threads may
/// tell `progress` how many more it has found; that sums to the result.
std::size_t count_concepts(const SparseContext& context, std::size_t min_support = 0,
                           const Options& options = {},
                           const std::function<void(std::size_t)>& progress = {});

/// Those concepts, in an order that depends only on them and the context.
Stream<ListedConcept> concepts(SparseContext context, std::size_t min_support = 0,
                               Options options = {});

}  // namespace ordo::tuned
