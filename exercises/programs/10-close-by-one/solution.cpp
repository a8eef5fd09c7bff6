#include <algorithm>
#include <functional>
#include <set>
#include <vector>

using Set = std::set<int>;
using Closure = std::function<Set(const Set&)>;

// Collects a closed set, and all that are reached from it by adding attributes from `first` on.
void descend(const Set& closed, int first, int m, const Closure& close, std::vector<Set>& found) {
  found.push_back(closed);
  for (int i = first; i < m; ++i) {
    if (closed.contains(i)) continue;
    Set larger = closed;
    larger.insert(i);
    const Set child = close(larger);
    const bool is_canonical =
        std::ranges::all_of(child, [&](int a) { return a >= i || closed.contains(a); });
    if (is_canonical) descend(child, i + 1, m, close, found);
  }
}

// Every closed subset of 0, ..., m - 1, each once.
std::vector<Set> close_by_one(int m, const Closure& close) {
  std::vector<Set> found;
  descend(close({}), 0, m, close, found);
  return found;
}
