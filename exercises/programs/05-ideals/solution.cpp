#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

// Every set that holds all that is below its members.
std::vector<Set> ideals(int n, const Relation& order) {
  // Every ideal is a union of principal ones.
  std::set<Set> found = {Set{}};
  for (int top = 0; top < n; ++top) {
    for (Set ideal : std::set<Set>(found)) {
      for (int a = 0; a < n; ++a) {
        if (order.contains({a, top})) ideal.insert(a);
      }
      found.insert(ideal);
    }
  }
  return {found.begin(), found.end()};
}
