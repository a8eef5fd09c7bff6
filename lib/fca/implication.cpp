#include "ordo/fca/implication.hpp"

#include "ordo/fca/implication_closure.hpp"

namespace ordo {

bool respects(const AttributeSet& set, const Implication& implication) {
  return !implication.premise.is_subset_of(set) || implication.conclusion.is_subset_of(set);
}

Decision<Index> is_model(const AttributeSet& set, const Implications& implications) {
  for (const Index i : indices(implications.size())) {
    if (!respects(set, implications[i])) return fails_at(i);
  }
  return holds;
}

Decision<Index> is_valid(const Context& context, const Implication& implication) {
  const ObjectSet against =
      context.prime(implication.premise) - context.prime(implication.conclusion);
  return against.empty() ? holds : fails_at(against.first());
}

Decision<AttributeSet> entails(const Implications& implications, const Implication& consequence) {
  const AttributeSet least_model = lin_closure(consequence.premise, implications);
  return respects(least_model, consequence) ? holds : fails_at(least_model);
}

Decision<Implication> are_equivalent(const Implications& first, const Implications& second) {
  for (const Implication& implication : first) {
    if (!entails(second, implication)) return fails_at(implication);
  }
  for (const Implication& implication : second) {
    if (!entails(first, implication)) return fails_at(implication);
  }
  return holds;
}

std::string to_string(const Implication& implication) {
  return to_string(implication.premise) + " -> " + to_string(implication.conclusion);
}

std::ostream& operator<<(std::ostream& out, const Implication& implication) {
  return out << to_string(implication);
}

}  // namespace ordo
