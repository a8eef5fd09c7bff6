#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

// A partition of 0, ..., n - 1 into the fewest chains.
std::vector<Set> chain_partition(int n, const Relation& order) {
  // Your code goes here.
  return {};
}
