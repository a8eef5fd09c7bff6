#include <set>
#include <utility>

using Relation = std::set<std::pair<int, int>>;

// The pairs (a, b) with a < b and nothing between them.
Relation covers(int n, const Relation& order) {
  const auto less = [&](int a, int b) { return a != b && order.contains({a, b}); };
  Relation found;
  for (const auto& [a, b] : order) {
    bool is_cover = a != b;
    for (int c = 0; c < n; ++c) {
      if (less(a, c) && less(c, b)) is_cover = false;
    }
    if (is_cover) found.insert({a, b});
  }
  return found;
}
