#include <algorithm>
#include <functional>
#include <set>

using Set = std::set<int>;
using Closure = std::function<Set(const Set&)>;

// The closed set that follows this one in the lectic order.
Set next_closure(int m, const Set& closed, const Closure& close) {
  Set kept = closed;
  for (int i = m - 1; i >= 0; --i) {
    if (kept.erase(i) == 1) continue;
    Set larger = kept;
    larger.insert(i);
    const Set candidate = close(larger);
    if (std::ranges::all_of(candidate, [&](int a) { return a >= i || kept.contains(a); }))
      return candidate;
  }
  return closed;  // only the set of all attributes has no successor
}
