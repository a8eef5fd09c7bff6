#include <algorithm>
#include <functional>
#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Closure = std::function<Set(const Set&)>;
using Implication = std::pair<Set, Set>;  // premise, conclusion

Set intent_closure(int m, const std::vector<Set>& rows, const Set& attributes) {
  Set shared;
  for (int a = 0; a < m; ++a) shared.insert(a);
  for (const Set& row : rows) {
    if (std::ranges::includes(row, attributes))
      std::erase_if(shared, [&](int a) { return !row.contains(a); });
  }
  return shared;
}

Set follow_implications(const std::vector<Implication>& implications, const Set& attributes) {
  Set closure = attributes;
  for (bool has_grown = true; has_grown;) {
    const auto size = closure.size();
    for (const auto& [premise, conclusion] : implications) {
      if (std::ranges::includes(closure, premise))
        closure.insert(conclusion.begin(), conclusion.end());
    }
    has_grown = closure.size() > size;
  }
  return closure;
}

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

// An implication P -> closure of P for each pseudo-intent P.
std::vector<Implication> canonical_basis(int m, const std::vector<Set>& rows) {
  std::vector<Implication> basis;
  const Closure follow = [&](const Set& set) { return follow_implications(basis, set); };
  // The sets that respect the basis so far are the intents and the pseudo-intents.
  for (Set set; std::ssize(set) < m; set = next_closure(m, set, follow)) {
    const Set closed = intent_closure(m, rows, set);
    if (closed != set) basis.emplace_back(set, closed);
  }
  return basis;
}
