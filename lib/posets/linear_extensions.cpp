#include "ordo/posets/linear_extensions.hpp"

#include <algorithm>

#include "ordo/relations/functions.hpp"

namespace ordo {

LinearOrder topological_sort(const Poset& p, const Observer<SortingStep>& observer) {
  std::vector<std::size_t> waits_for;  // how many of its lower covers are left
  for (const Index x : p.elements()) waits_for.push_back(p.lower_covers(x).size());
  ElementSet minimal = p.elements().where([&](Index x) { return waits_for[x] == 0; });
  LinearOrder order;
  while (!minimal.empty()) {
    order.push_back(minimal.first());
    report(observer, {minimal, order.back()});
    minimal.erase(order.back());
    for (const Index above : p.upper_covers(order.back())) {
      if (--waits_for[above] == 0) minimal.insert(above);
    }
  }
  return order;
}

LinearOrder linear_extension_with(const Poset& p, Index x, Index y) {
  require(!p.less_equal(y, x), "an element cannot come before one that is below it");
  LinearOrder order = topological_sort(p);
  std::stable_partition(order.begin(), order.end(), [&](Index z) { return p.less_equal(z, x); });
  return order;
}

Decision<Pair> is_linear_extension(const Poset& p, const LinearOrder& order) {
  require(order.size() == p.size(), "a linear order must list each element once");
  const Map place = inverse_permutation(order);
  for (const auto& [x, y] : p.covers().pairs()) {
    if (place[x] > place[y]) return fails_at(Pair{x, y});
  }
  return holds;
}

Stream<LinearOrder> linear_extensions(Poset p) {
  LinearOrder order;
  ElementSet left = p.elements().all();
  Index next = 0;  // the first element not yet tried at this place
  while (true) {
    if (left.empty()) co_yield order;
    while (next < p.size() && (!left.contains(next) || p.lower_covers(next).intersects(left)))
      ++next;
    if (next < p.size()) {
      order.push_back(std::exchange(next, 0));
      left.erase(order.back());
    } else if (order.empty()) {
      co_return;
    } else {
      left.insert(order.back());
      next = order.back() + 1;
      order.pop_back();
    }
  }
}

Poset intersection_of(const Elements& elements, const std::vector<LinearOrder>& orders) {
  std::vector<Map> places;
  for (const LinearOrder& order : orders) {
    require(order.size() == elements.size(), "a linear order must list each element once");
    places.push_back(inverse_permutation(order));
  }
  return Poset::where(elements, [&](Index x, Index y) {
    return std::ranges::all_of(places, [&](const Map& place) { return place[x] <= place[y]; });
  });
}

}  // namespace ordo
