#include "ordo/fca/pseudo_intents.hpp"

#include <algorithm>

#include "ordo/core/families.hpp"
#include "ordo/fca/implication_closure.hpp"

namespace ordo {

AttributeSet preclosure(AttributeSet set, const Implications& canonical_basis) {
  for (bool grew = true; grew;) {
    const AttributeSet before = set;
    for (const auto& [premise, conclusion] : canonical_basis) {
      if (premise.is_proper_subset_of(before)) set |= conclusion;
    }
    grew = set != before;
  }
  return set;
}

Decision<AttributeSet> is_pseudo_intent(const Context& context, const AttributeSet& set) {
  if (context.closure(set) == set) return fails_at(set);
  Implications inside;  // the pseudo-intents within the set; each comes after its own subsets
  for (const AttributeSet& q : subsets(set)) {
    if (q == set || !is_model(q, inside)) continue;
    const AttributeSet closure = context.closure(q);
    if (!closure.is_subset_of(set)) return fails_at(q);
    if (closure != q) inside.push_back({q, closure});
  }
  return holds;
}

Implications minimized(Implications implications) {
  // First let each implication conclude all that it can. Then let the others say what they can
  // of its premise: if that is everything, it is not needed; if not, that is a pseudo-intent.
  for (Implication& i : implications) i.conclusion = lin_closure(i.premise, implications);
  for (const Index i : indices_downward(implications.size())) {
    std::swap(implications[i], implications.back());
    const Implication taken = implications.back();
    implications.pop_back();
    const AttributeSet premise = lin_closure(taken.premise, implications);
    if (premise != taken.conclusion) implications.push_back({premise, taken.conclusion});
  }
  for (Implication& i : implications) i.conclusion -= i.premise;
  std::ranges::sort(implications, lectically_less<Attribute>, &Implication::premise);
  return implications;
}

}  // namespace ordo
