#include "ordo/fca/cbo_variants.hpp"

#include <algorithm>
#include <memory>

namespace ordo {

Stream<Concept> fast_close_by_one(Context context, std::size_t min_support,
                                  Observer<CboStep<Attribute>> observer) {
  using Failures = std::vector<AttributeSet>;  // for each j, what it brought in before j, last time
  struct Node {
    Concept found;
    Index next;
    std::size_t depth;
    std::shared_ptr<const Failures> inherited;
  };
  const Attributes& attributes = context.attributes();
  std::vector<Node> waiting;
  if (context.objects().size() >= min_support) {
    waiting.push_back({meet(context, {}), 0, 1,
                       std::make_shared<Failures>(attributes.size(), attributes.none())});
  }
  while (!waiting.empty()) {
    const Node node = std::move(waiting.back());
    waiting.pop_back();
    co_yield node.found;
    const AttributeSet& intent = node.found.intent;
    const auto failures = std::make_shared<Failures>(*node.inherited);
    const std::ptrdiff_t first_child = std::ssize(waiting);
    for (const Index j : indices(node.next, attributes.size())) {
      if (intent.contains(j) || !(*failures)[j].is_subset_of(intent)) continue;
      const ObjectSet extent = node.found.extent & context.extent_of(j);
      if (extent.size() < min_support) continue;
      const AttributeSet closure = context.prime(extent);
      const bool canonical = (closure - intent).first() == j;
      report(observer, {node.depth, intent, j, closure, canonical});
      if (canonical) {
        waiting.push_back({{extent, closure}, j + 1, node.depth + 1, failures});
      } else {
        (*failures)[j] = closure.before(j);
      }
    }
    std::reverse(waiting.begin() + first_child, waiting.end());  // the first child is taken next
  }
}

Stream<Concept> in_close(Context context, std::size_t min_support, Observer<InCloseStep> observer) {
  struct Node {
    Concept found;  // its intent is complete only before `next`
    Index next;
  };
  std::vector<Node> waiting;
  if (context.objects().size() >= min_support)
    waiting.push_back({{context.objects().all(), context.attributes().none()}, 0});
  while (!waiting.empty()) {
    Node node = std::move(waiting.back());
    waiting.pop_back();
    AttributeSet& intent = node.found.intent;
    std::vector<std::pair<Index, ObjectSet>> children;
    for (const Index j : indices(node.next, context.attributes().size())) {
      if (intent.contains(j)) continue;
      const ObjectSet extent = node.found.extent & context.extent_of(j);
      const auto holds_it_all = [&](Index k) {
        return !intent.contains(k) && extent.is_subset_of(context.extent_of(k));
      };
      auto outcome = InCloseStep::new_concept;
      if (extent == node.found.extent) {
        outcome = InCloseStep::joins_intent;
      } else if (extent.size() < min_support) {
        outcome = InCloseStep::too_small;
      } else if (std::ranges::any_of(indices(j), holds_it_all)) {
        outcome = InCloseStep::seen_before;
      }
      report(observer, {intent, j, extent, outcome});
      if (outcome == InCloseStep::joins_intent) intent.insert(j);
      if (outcome == InCloseStep::new_concept) children.emplace_back(j, extent);
    }
    co_yield node.found;
    for (; !children.empty(); children.pop_back()) {
      waiting.push_back({{children.back().second, intent.with(children.back().first)},
                         children.back().first + 1});
    }
  }
}

}  // namespace ordo
