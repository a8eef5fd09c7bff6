#pragma once

#include <functional>
#include <memory>

#include "ordo/mining/detail/list_table.hpp"

namespace ordo::tuned::detail {

/// Finds the lower neighbours of concepts for one thread. Copies share the context's tables.
class NeighbourFinder {
 public:
  /// Takes what a neighbour adds to the intent, in increasing order, and its support.
  using Visit = std::function<void(Ids gained, std::size_t support)>;

  /// O(‖I‖ + |G| + |M| log |M|).
  NeighbourFinder(const SparseContext& context, std::size_t min_support, const Options& options);

  /// Visits those with enough support. Requires a concept, its intent in increasing order.
  /// O(|M|) for each cross in the rows of the extent.
  void operator()(Ids extent, Ids intent, const Visit& visit);

 private:
  struct Whole {
    ListTable lists;
    BitTable bits;  // of no words if the context is sparse
  };

  void gather_bits(Ids extent);
  void visit_by_bits(const std::vector<Id>& attributes, const Visit& visit);
  void visit_by_lists(const Visit& visit);
  void report(std::size_t support, const Visit& visit);

  std::shared_ptr<const Whole> whole_;
  Goal goal_;
  ListTable lists_;
  BitTable bits_;
  Tally tally_;
  BitScratch scratch_;
  std::vector<Word> sets_;
  std::vector<Id> supports_, gained_;
  bool has_neighbour_ = false;
};

}  // namespace ordo::tuned::detail
