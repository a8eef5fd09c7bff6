#include "ordo/fca/canonical_basis.hpp"

#include "ordo/fca/implication_closure.hpp"

namespace ordo {

Stream<Implication> duquenne_guigues(Attributes attributes, AttributeClosure close,
                                     BasisObservers observers) {
  Implications basis;
  const AttributeClosure follow = [&](const AttributeSet& x) { return simple_closure(x, basis); };
  AttributeSet a = attributes.none();
  while (!a.is_everything()) {
    const AttributeSet closure = close(a);
    report(observers.visit, {a, closure});
    if (a != closure) {
      basis.push_back({a, closure - a});
      co_yield basis.back();
    }
    a = next_closure(a, follow, observers.candidate).value();
  }
}

Stream<Implication> duquenne_guigues_optimized(Attributes attributes, AttributeClosure close,
                                               BasisObservers observers) {
  Implications basis;
  const AttributeClosure follow = [&](const AttributeSet& x) { return simple_closure(x, basis); };
  AttributeSet a = attributes.none();
  Index m = 0;  // the attribute that was added last
  while (!a.is_everything()) {
    const AttributeSet closure = close(a);
    report(observers.visit, {a, closure});
    if (a != closure) {
      basis.push_back({a, closure - a});
      co_yield basis.back();
    }
    if ((closure - a).before(m).empty()) {
      a = closure;  // A″ is lectically next, and is known to be an intent
      m = attributes.size() - 1;
    } else {
      a = a.before(m + 1);  // adding anything after m would bring in an attribute before m
    }
    const auto next = next_closure_before(m + 1, a, follow, observers.candidate);
    if (!next) co_return;  // A″ was M. The printed algorithm lacks this exit and starts over.
    std::tie(a, m) = *next;
  }
}

Implications canonical_basis(const Context& context) {
  return collect(duquenne_guigues_optimized(context.attributes(), intent_closure(context)));
}

}  // namespace ordo
