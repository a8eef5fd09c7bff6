#include <algorithm>
#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Implication = std::pair<Set, Set>;  // premise, conclusion

// The least set that holds these attributes and respects the implications.
Set implication_closure(int m, const std::vector<Implication>& implications,
                        const Set& attributes) {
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
