#pragma once

#include <map>
#include <vector>

#include "ordo/core/stream.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

/// The concepts with at least `min_support` objects, each once. O(|G| |M|²) for each.
Stream<Concept> concepts(Context context, std::size_t min_support = 0);

/// The concepts that a concept covers, found as in Section 6.4. Requires a concept of the
/// context. O(|M|² (|G| + |M|)).
std::vector<Concept> lower_neighbours(const Context& context, const Concept& upper);

/// The concepts of a context, with their covers. They are numbered from the top down, larger
/// extents first, so concept 0 is (G, G′). Accessors are O(1) unless they say otherwise.
class ConceptLattice {
 public:
  /// With `min_support` above 0 this is the iceberg lattice: the part with that many objects or
  /// more, which may lack a bottom. O(|M|² (|G| + |M|) + |M| log |C|) for each of the |C| concepts.
  explicit ConceptLattice(const Context& context, std::size_t min_support = 0);
  /// Some concepts of the context, with the covers of the whole lattice that lie among them.
  ConceptLattice(Context context, std::vector<Concept> concepts);

  const Context& context() const { return context_; }
  std::size_t size() const { return concepts_.size(); }
  const std::vector<Concept>& concepts() const { return concepts_; }
  const Concept& operator[](Index c) const { return entry_at(concepts_, c); }
  /// The pairs (lower, upper), sorted.
  const std::vector<Pair>& covers() const { return covers_; }

  /// The number of the concept with this intent, if there is one. O(|M| log |C|).
  std::optional<Index> find(const AttributeSet& intent) const;

  /// The order on the concepts, each named as to_string writes it. O(|C|³).
  Poset poset() const;

 private:
  Context context_;
  std::vector<Concept> concepts_;
  std::map<AttributeSet, Index> by_intent_;
  std::vector<Pair> covers_;
};

/// What a diagram writes beside a concept: the g whose γg it is, and the m whose μm it is.
struct ReducedLabel {
  ObjectSet objects;
  AttributeSet attributes;
};

/// One label for each concept. O(|C| (|G| + |M|) + |G| |M|²).
std::vector<ReducedLabel> reduced_labels(const ConceptLattice& lattice);

}  // namespace ordo
