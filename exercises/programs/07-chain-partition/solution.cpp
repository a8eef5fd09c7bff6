#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

constexpr int none = -1;

// Finds a successor for a, moving other links if need be. previous[b] is the element linked to b.
bool link_upward(int a, const Relation& order, std::vector<int>& previous, Set& tried) {
  for (const auto& [lower, b] : order) {
    if (lower != a || b == a || !tried.insert(b).second) continue;
    if (previous[b] == none || link_upward(previous[b], order, previous, tried)) {
      previous[b] = a;
      return true;
    }
  }
  return false;
}

// A partition of 0, ..., n - 1 into the fewest chains.
std::vector<Set> chain_partition(int n, const Relation& order) {
  // Each link saves a chain, so a largest matching gives the fewest.
  std::vector<int> previous(n, none);
  std::vector<int> tops;
  for (int a = 0; a < n; ++a) {
    Set tried;
    if (!link_upward(a, order, previous, tried)) tops.push_back(a);
  }
  std::vector<Set> chains;
  for (const int top : tops) {
    Set& chain = chains.emplace_back();
    for (int a = top; a != none; a = previous[a]) chain.insert(a);
  }
  return chains;
}
