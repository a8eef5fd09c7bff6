#include "ordo/fca/next_closure.hpp"

namespace ordo {

AttributeClosure intent_closure(Context context) {
  return [context = std::move(context)](const AttributeSet& x) { return context.closure(x); };
}

std::optional<std::pair<AttributeSet, Index>> next_closure_before(
    Index bound, AttributeSet a, const AttributeClosure& close,
    const Observer<NextClosureStep>& observer) {
  for (const Index m : indices_downward(bound)) {
    if (a.contains(m)) {
      a.erase(m);
    } else {
      const AttributeSet b = close(a.with(m));
      const bool accepted = (b - a).first() == m;
      report(observer, {a, m, b, accepted});
      if (accepted) return std::pair(b, m);
    }
  }
  return std::nullopt;
}

std::optional<AttributeSet> next_closure(AttributeSet a, const AttributeClosure& close,
                                         const Observer<NextClosureStep>& observer) {
  const Index all = a.universe().size();
  const auto next = next_closure_before(all, std::move(a), close, observer);
  return next ? std::optional(next->first) : std::nullopt;
}

Stream<AttributeSet> closed_sets(Attributes attributes, AttributeClosure close,
                                 Observer<NextClosureStep> observer) {
  std::optional<AttributeSet> closed = close(attributes.none());
  while (closed) {
    co_yield *closed;
    closed = next_closure(*closed, close, observer);
  }
}

}  // namespace ordo
