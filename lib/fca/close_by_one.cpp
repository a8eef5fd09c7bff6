#include "ordo/fca/close_by_one.hpp"

namespace ordo {

template <class Kind>
Stream<Concept> close_by_one(Context context, CboOptions<Kind> options) {
  struct Node {
    Set<Kind> closed;
    Index next;
  };
  const Universe<Kind>& side = context.side<Kind>();
  const auto is_frequent = [&](const Concept& c) { return c.extent.size() >= options.min_support; };

  // The path from the root stands for the book's prev(A). The root is ∅″, which need not be ∅.
  std::vector<Node> path(1, Node{context.closure(side.none()), 0});
  bool just_arrived = true;
  while (!path.empty()) {
    const Set<Kind> a = path.back().closed;
    const Index i = path.back().next++;
    const bool exhausted = i == side.size();
    if (options.output == CboOutput::on_arrival ? just_arrived : exhausted) {
      const Concept found = concept_of(context, a);
      if (is_frequent(found)) co_yield found;
    }
    just_arrived = false;
    if (exhausted) {
      path.pop_back();
    } else if (!a.contains(i)) {
      const auto other_side = context.prime(a.with(i));
      if (std::is_same_v<Kind, Attribute> && other_side.size() < options.min_support) continue;
      const Set<Kind> child = context.prime(other_side);
      just_arrived = (child - a).first() == i;  // the canonicity test
      report(options.observer, {path.size(), a, i, child, just_arrived});
      if (just_arrived) path.push_back({child, i + 1});
    }
  }
}

template <class Kind>
std::vector<Index> canonical_generation(const Context& context, const Set<Kind>& closed) {
  require(context.closure(closed) == closed, "only a closed set has a canonical generation");
  std::vector<Index> added;
  Set<Kind> reached = context.closure(closed.universe().none());
  while (reached != closed) {
    added.push_back((closed - reached).first());
    reached = context.closure(reached.with(added.back()));
  }
  return added;
}

template Stream<Concept> close_by_one(Context, CboOptions<Object>);
template Stream<Concept> close_by_one(Context, CboOptions<Attribute>);
template std::vector<Index> canonical_generation(const Context&, const ObjectSet&);
template std::vector<Index> canonical_generation(const Context&, const AttributeSet&);

}  // namespace ordo
