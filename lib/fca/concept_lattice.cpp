#include "ordo/fca/concept_lattice.hpp"

#include <algorithm>

#include "ordo/core/families.hpp"
#include "ordo/fca/cbo_variants.hpp"

namespace ordo {

Stream<Concept> concepts(Context context, std::size_t min_support) {
  return in_close(std::move(context), min_support);
}

std::vector<Concept> lower_neighbours(const Context& context, const Concept& upper) {
  std::vector<AttributeSet> candidates;
  for (const Index m : ~upper.intent) {
    candidates.push_back(context.prime(upper.extent & context.extent_of(m)));  // (B ∪ {m})″
  }
  std::vector<Concept> neighbours;
  for (const AttributeSet& intent : minimal_sets(std::move(candidates))) {
    neighbours.push_back({context.prime(intent), intent});
  }
  return neighbours;
}

ConceptLattice::ConceptLattice(const Context& context, std::size_t min_support)
    : ConceptLattice(context, collect(ordo::concepts(context, min_support))) {}

ConceptLattice::ConceptLattice(Context context, std::vector<Concept> concepts)
    : context_(std::move(context)), concepts_(std::move(concepts)) {
  std::ranges::sort(concepts_, [](const Concept& a, const Concept& b) {
    if (a.extent.size() != b.extent.size()) return a.extent.size() > b.extent.size();
    return listed_before(a.intent, b.intent);
  });
  for (const Index c : indices(size())) by_intent_.emplace(concepts_[c].intent, c);
  for (const Index upper : indices(size())) {
    for (const Concept& neighbour : lower_neighbours(context_, concepts_[upper])) {
      if (const auto lower = find(neighbour.intent)) covers_.emplace_back(*lower, upper);
    }
  }
  std::ranges::sort(covers_);
}

std::optional<Index> ConceptLattice::find(const AttributeSet& intent) const {
  const auto found = by_intent_.find(intent);
  return found == by_intent_.end() ? std::nullopt : std::optional(found->second);
}

Poset ConceptLattice::poset() const {
  std::vector<std::string> names;
  for (const Concept& c : concepts_) names.push_back(to_string(c));
  return Poset::where(Elements(std::move(names)),
                      [&](Index a, Index b) { return is_subconcept(concepts_[a], concepts_[b]); });
}

std::vector<ReducedLabel> reduced_labels(const ConceptLattice& lattice) {
  const Context& context = lattice.context();
  std::vector<ReducedLabel> labels(lattice.size(),
                                   {context.objects().none(), context.attributes().none()});
  for (const Index g : context.objects()) {
    if (const auto c = lattice.find(context.intent_of(g))) labels[*c].objects.insert(g);
  }
  for (const Index m : context.attributes()) {
    const auto c = lattice.find(attribute_concept(context, m).intent);
    if (c) labels[*c].attributes.insert(m);
  }
  return labels;
}

}  // namespace ordo
