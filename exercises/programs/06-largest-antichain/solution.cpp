#include <algorithm>
#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

// As many pairwise incomparable elements as there can be.
Set largest_antichain(int n, const Relation& order) {
  std::vector<Set> antichains = {Set{}};
  for (int next = 0; next < n; ++next) {
    const auto is_comparable = [&](int a) {
      return order.contains({a, next}) || order.contains({next, a});
    };
    for (Set antichain : std::vector<Set>(antichains)) {
      if (std::ranges::any_of(antichain, is_comparable)) continue;
      antichain.insert(next);
      antichains.push_back(antichain);
    }
  }
  return std::ranges::max(antichains, {}, [](const Set& set) { return set.size(); });
}
