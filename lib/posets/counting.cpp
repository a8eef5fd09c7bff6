#include "ordo/posets/counting.hpp"

#include <map>

namespace ordo {
namespace {

struct OutOfBudget {};

struct ExtensionCounter {
  const Poset& p;
  std::size_t budget;
  std::map<ElementSet, Natural> known = {};

  // The elements that comparabilities within `part` join to its first one.
  ElementSet first_component(const ElementSet& part) {
    ElementSet reached = p.elements().at({part.first()});
    for (ElementSet done = p.elements().none(); reached != part && reached != done;) {
      const Index x = (reached - done).first();
      reached |= (p.up(x) | p.down(x)) & part;
      done.insert(x);
      if (budget-- == 0) throw OutOfBudget();
    }
    return reached;
  }

  // `part` is always convex, so its minimal elements are those with no lower cover in it.
  Natural count(const ElementSet& part) {
    if (part.size() <= 1) return 1;
    if (const auto entry = known.find(part); entry != known.end()) return entry->second;
    Natural total = 0;
    const ElementSet component = first_component(part);
    if (component == part) {  // any minimal element may come first
      for (const Index x : part) {
        if (!p.lower_covers(x).intersects(part)) total += count(part.without(x));
      }
    } else {  // unrelated parts are shuffled together in a binomial number of ways
      total = count(component) * count(part - component);
      for (const Index i : indices(component.size())) total = total * (part.size() - i) / (i + 1);
    }
    return known[part] = total;
  }
};

}  // namespace

std::optional<Natural> count_linear_extensions(const Poset& p, std::size_t budget) {
  try {
    return ExtensionCounter{p, budget}.count(p.elements().all());
  } catch (const OutOfBudget&) {
    return std::nullopt;
  }
}

}  // namespace ordo
