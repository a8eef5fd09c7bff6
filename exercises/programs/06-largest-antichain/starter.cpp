#include <set>
#include <utility>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

// As many pairwise incomparable elements as there can be.
Set largest_antichain(int n, const Relation& order) {
  // Your code goes here.
  return {};
}
