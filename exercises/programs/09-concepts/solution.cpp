#include <algorithm>
#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Concept = std::pair<Set, Set>;  // extent, intent

// Every concept of the context, the top and the bottom included.
std::vector<Concept> concepts(int m, const std::vector<Set>& rows) {
  Set everything;
  for (int a = 0; a < m; ++a) everything.insert(a);
  // The intents are the intersections of rows.
  std::set<Set> intents = {everything};
  for (const Set& row : rows) {
    for (Set intent : std::set<Set>(intents)) {
      std::erase_if(intent, [&](int a) { return !row.contains(a); });
      intents.insert(intent);
    }
  }
  std::vector<Concept> found;
  for (const Set& intent : intents) {
    Set extent;
    for (int g = 0; g < std::ssize(rows); ++g) {
      if (std::ranges::includes(rows[g], intent)) extent.insert(g);
    }
    found.emplace_back(extent, intent);
  }
  return found;
}
