#include "ordo/fca/lattice_builders.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "ordo/core/families.hpp"

namespace ordo {
namespace {

class GrowingDiagram {
 public:
  GrowingDiagram(const Context& context, const Observer<AddIntentStep>& observer)
      : observer_(observer),
        concepts_{{context.objects().none(), context.attributes().all()}},
        parents_(1) {}

  void add_object(Index g, const AttributeSet& intent) {
    for (std::vector<Index> above = {concept_with(intent, 0, g)}; !above.empty();) {
      const Index c = above.back();
      above.pop_back();
      if (concepts_[c].extent.contains(g)) continue;
      concepts_[c].extent.insert(g);
      above.insert(above.end(), parents_[c].begin(), parents_[c].end());
    }
  }

  ConceptDiagram finished() const {
    ConceptDiagram diagram{concepts_, {}};
    for (const Index lower : indices(concepts_.size())) {
      for (const Index upper : parents_[lower]) diagram.covers.emplace_back(lower, upper);
    }
    return diagram;
  }

 private:
  bool is_below(Index a, Index b) const {
    return concepts_[b].intent.is_subset_of(concepts_[a].intent);
  }

  // The greatest concept that has all of the intent, found by climbing from one that does.
  Index generator_of(const AttributeSet& intent, Index start) const {
    const auto has_it = [&](Index c) { return intent.is_subset_of(concepts_[c].intent); };
    const auto parent = std::ranges::find_if(parents_[start], has_it);
    return parent == parents_[start].end() ? start : generator_of(intent, *parent);
  }

  // The concept with this intent, made if need be together with those above it.
  Index concept_with(const AttributeSet& intent, Index start, Index g) {
    const Index generator = generator_of(intent, start);
    const bool is_new = concepts_[generator].intent != intent;
    report(observer_, {g, intent, is_new});
    if (!is_new) return generator;

    std::vector<Index> parents;
    for (Index candidate : std::vector(parents_[generator])) {
      if (!concepts_[candidate].intent.is_subset_of(intent)) {
        candidate = concept_with(concepts_[candidate].intent & intent, candidate, g);
      }
      if (std::ranges::any_of(parents, [&](Index parent) { return is_below(parent, candidate); }))
        continue;
      std::erase_if(parents, [&](Index parent) { return is_below(candidate, parent); });
      parents.push_back(candidate);
    }
    for (const Index parent : parents) std::erase(parents_[generator], parent);
    parents_[generator].push_back(concepts_.size());
    parents_.push_back(parents);
    concepts_.push_back({concepts_[generator].extent, intent});
    return concepts_.size() - 1;
  }

  const Observer<AddIntentStep>& observer_;
  std::vector<Concept> concepts_;  // the bottom is the first
  std::vector<std::vector<Index>> parents_;
};

}  // namespace

Stream<Concept> bordat(Context context, std::size_t min_support, Observer<BordatStep> observer) {
  if (context.objects().size() < min_support) co_return;
  std::deque<Concept> waiting(1, meet(context, {}));
  std::set<AttributeSet> seen;
  for (; !waiting.empty(); waiting.pop_front()) {
    const Concept& upper = waiting.front();
    co_yield upper;
    std::vector<ObjectSet> lost;  // a maximal extent is one that loses a minimal set of objects
    for (const Index m : ~upper.intent) lost.push_back(upper.extent - context.extent_of(m));
    for (const ObjectSet& loss : minimal_sets(lost)) {
      const Concept lower{upper.extent - loss, context.prime(upper.extent - loss)};
      if (lower.extent.size() < min_support) continue;
      const bool is_new = seen.insert(lower.intent).second;
      report(observer, {upper, lower, is_new});
      if (is_new) waiting.push_back(lower);
    }
  }
}

ConceptDiagram add_intent(const Context& context, const Observer<AddIntentStep>& observer) {
  GrowingDiagram diagram(context, observer);
  for (const Index g : context.objects()) diagram.add_object(g, context.intent_of(g));
  return diagram.finished();
}

}  // namespace ordo
