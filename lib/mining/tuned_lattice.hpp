#pragma once

#include <optional>

#include "ordo/mining/tuned_concepts.hpp"

namespace ordo::tuned {

/// What a ConceptLattice is, numbered the same way, for millions of concepts: it keeps the intents
/// and the covers, and works out extents when they are asked for. Accessors are O(1).
class ConceptLattice {
 public:
  /// The concepts with enough support, and the covers of the whole lattice that lie among them.
  /// `has_room` is asked before each concept is taken in, and ends the search by saying no. For
  /// each concept: O(|M|) for each cross in the rows of its extent, and O(|M| log |C|) for each
  /// cover.
  explicit ConceptLattice(SparseContext context, std::size_t min_support = 0, Options options = {},
                          const std::function<bool()>& has_room = {});

  std::size_t size() const { return supports_.size(); }
  /// False if `has_room` has left some out.
  bool is_complete() const { return is_complete_; }

  /// These three require c < size(). The lists are increasing.
  Ids intent(Index c) const { return intents_[checked(c)]; }
  std::size_t support(Index c) const { return supports_[checked(c)]; }
  Ids upper_neighbours(Index c) const { return upper_neighbours_[checked(c)]; }
  std::size_t cover_count() const { return upper_neighbours_.total_length(); }

  /// The concepts in the order of their numbers. The lattice must outlive the stream.
  Stream<ListedConcept> concepts() const;

 private:
  Index checked(Index c) const {
    require(c < size(), "the concept must be in the lattice");
    return c;
  }
  void number_from_the_top(const IdLists& intents, const std::vector<Id>& supports);
  std::optional<Id> find(Ids intent, std::size_t support) const;
  void find_covers(std::size_t min_support);

  SparseContext context_;
  Options options_;
  bool is_complete_ = true;
  IdLists intents_, upper_neighbours_;
  std::vector<Id> supports_;
};

}  // namespace ordo::tuned
