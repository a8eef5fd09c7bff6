#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Concept = std::pair<Set, Set>;  // extent, intent

// Every concept of the context, the top and the bottom included.
std::vector<Concept> concepts(int m, const std::vector<Set>& rows) {
  // Your code goes here.
  return {};
}
