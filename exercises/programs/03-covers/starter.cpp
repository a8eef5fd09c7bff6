#include <set>
#include <utility>

using Relation = std::set<std::pair<int, int>>;

// The pairs (a, b) with a < b and nothing between them.
Relation covers(int n, const Relation& order) {
  // Your code goes here.
  return {};
}
