#include "ordo/fca/direct_basis.hpp"

#include "ordo/core/families.hpp"
#include "ordo/graphs/transversals.hpp"

namespace ordo {
namespace {

Implication with_all_consequences(const Context& context, const AttributeSet& premise) {
  return {premise, context.closure(premise) - premise};
}

}  // namespace

Decision<Index> is_minimal_generator(const Context& context, const AttributeSet& set) {
  const ObjectSet extent = context.prime(set);
  for (const Index m : set) {
    if (context.prime(set.without(m)) == extent) return fails_at(m);
  }
  return holds;
}

Stream<AttributeSet> minimal_generators(Context context) {
  // Each subset of a minimal generator is one, so they can be grown an attribute at a time.
  std::vector<AttributeSet> waiting(1, context.attributes().none());
  while (!waiting.empty()) {
    const AttributeSet generator = waiting.back();
    waiting.pop_back();
    co_yield generator;
    for (const Index m : indices_downward(context.attributes().size())) {
      if (generator.contains(m)) break;
      if (is_minimal_generator(context, generator.with(m))) waiting.push_back(generator.with(m));
    }
  }
}

Stream<Implication> generator_basis(Context context) {
  for (const AttributeSet& generator : minimal_generators(context)) {
    const Implication implication = with_all_consequences(context, generator);
    if (!implication.conclusion.empty()) co_yield implication;
  }
}

AttributeSet roots(const Context& context, const AttributeSet& set) {
  AttributeSet fresh = context.closure(set) - set;
  for (const Index n : set) fresh -= context.closure(set.without(n));
  return fresh;
}

bool is_proper_premise(const Context& context, const AttributeSet& set) {
  return !roots(context, set).empty();
}

std::vector<AttributeSet> stem_hypergraph(const Context& context, Index m) {
  std::vector<AttributeSet> lacking;
  for (const Index g : ~context.extent_of(m)) lacking.push_back((~context.intent_of(g)).without(m));
  return minimal_sets(std::move(lacking));  // the largest intents without m are those of g ↓ m
}

Stream<AttributeSet> stems(const Context& context, Index m) {
  return minimal_transversals(context.attributes(), stem_hypergraph(context, m));
}

Stream<Implication> direct_basis(Context context, Observer<StemStep> observer) {
  for (const Index m : context.attributes()) {
    for (const AttributeSet& stem : stems(context, m)) {
      const bool is_new = roots(context, stem).first() == m;
      report(observer, {m, stem, is_new});
      const Implication implication = with_all_consequences(context, stem);
      if (is_new) co_yield implication;
    }
  }
}

Stream<Implication> direct_basis_from_generators(Context context) {
  for (const Implication& implication : generator_basis(context)) {
    if (is_proper_premise(context, implication.premise)) co_yield implication;
  }
}

}  // namespace ordo
