#include "ordo/draw/detail/realizer_layout.hpp"

#include <algorithm>

#include "ordo/posets/subsets.hpp"

namespace ordo {
namespace {

// Puts `first` left of `second`, with all that this forces: if a is left of b, it is left of each c
// that is still open with a and not with b, and likewise from b's side. Gives the pairs so settled.
std::vector<Pair> forced_pairs(const Relation& open, Index first, Index second) {
  std::vector<Pair> forced{{first, second}};
  Relation settled(open.source());
  settled.insert(first, second);
  const auto force = [&](Index left, Index right) {
    if (settled(left, right) || settled(right, left)) return;  // a clash means dimension 3 or more
    settled.insert(left, right);
    forced.emplace_back(left, right);
  };
  for (Index next = 0; next < forced.size();) {  // the list grows as it is read
    const auto [a, b] = forced[next++];
    for (const Index c : open.row(a) - open.row(b)) force(a, c);
    for (const Index c : open.row(b) - open.row(a)) force(c, b);
  }
  return forced;
}

// For each element, how many more lie left of it than right of it. This is Golumbic's way to
// orient the incomparable pairs, which is transitive whenever any way is.
std::vector<long> sideways_balance(const Poset& poset) {
  Relation open =
      Relation::where(poset.elements(), [&](Index a, Index b) { return !poset.comparable(a, b); });
  std::vector<long> balance(poset.size());
  for (const Index x : poset.elements()) {
    while (!open.row(x).empty()) {
      for (const auto& [left, right] : forced_pairs(open, x, open.row(x).first())) {
        open.erase(left, right);
        open.erase(right, left);
        --balance[left];
        ++balance[right];
      }
    }
  }
  return balance;
}

// The linear extension that always takes the minimal element with the least key.
LinearOrder extension_by(const Poset& poset, const std::vector<long>& keys) {
  LinearOrder order;
  for (ElementSet left = poset.elements().all(); !left.empty(); left.erase(order.back())) {
    order.push_back(
        std::ranges::min(minimal(poset, left).members(), {}, [&](Index x) { return keys[x]; }));
  }
  return order;
}

std::vector<long> places_in(const LinearOrder& order, long direction) {
  std::vector<long> places(order.size());
  for (const Index i : indices(order.size())) places[order[i]] = direction * static_cast<long>(i);
  return places;
}

// Neighbours in `order` share a coordinate where the other axis is enough to part them.
std::vector<double> axis_coordinates(const LinearOrder& order, const LinearOrder& other) {
  const std::vector<long> place = places_in(other, 1);
  std::vector<double> coordinates(order.size());
  for (const Index i : indices(1, order.size())) {
    const bool shares = place[order[i]] > place[order[i - 1]] + 1;
    coordinates[order[i]] = coordinates[order[i - 1]] + (shares ? 0 : 1);
  }
  return coordinates;
}

}  // namespace

std::array<LinearOrder, 2> near_realizer(const Poset& poset) {
  std::vector<long> keys = sideways_balance(poset);
  for (const Index x : poset.elements()) {
    keys[x] += static_cast<long>(poset.down(x).size()) - static_cast<long>(poset.up(x).size());
  }
  // Each extension in turn is made as contrary to the other as the order allows.
  std::array<LinearOrder, 2> orders{extension_by(poset, keys), {}};
  for (const Index turn : indices(1, 6))
    orders[turn % 2] = extension_by(poset, places_in(orders[1 - turn % 2], -1));
  return orders;
}

Diagram realizer_diagram(const Poset& poset) {
  const auto [first, second] = near_realizer(poset);
  const std::vector<double> right = axis_coordinates(first, second);
  const std::vector<double> left = axis_coordinates(second, first);
  Diagram diagram{{}, poset.covers().pairs()};
  for (const Index x : poset.elements())
    diagram.centres.push_back({2 * (right[x] - left[x]), 2 * (right[x] + left[x])});
  return diagram;
}

}  // namespace ordo
