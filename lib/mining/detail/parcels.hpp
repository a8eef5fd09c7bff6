#pragma once

#include <functional>

#include "ordo/core/stream.hpp"
#include "ordo/fca/sparse_context.hpp"
#include "ordo/mining/options.hpp"

// The search is quick, and what is then done with each intent is not. So one thread searches, which
// fixes the order, and all threads work on what it has found, a parcel at a time.

namespace ordo::tuned::detail {

struct Intent {
  Ids attributes;
  std::size_t support;
};

/// The intents with enough support, from the top down, with their attributes in no order.
Stream<Intent> intents(SparseContext context, std::size_t min_support, Options options);

/// Takes the attributes of an intent, in increasing order, and adds its results to the lists.
using Work = std::function<void(Ids intent, IdLists& results)>;

/// The results for all the intents, in their order, in several pieces. Each thread has its own copy
/// of `work`. Only some thousands of intents are held at a time.
Stream<IdLists> in_parcels(Stream<Intent> intents, std::size_t threads, Work work);

}  // namespace ordo::tuned::detail
