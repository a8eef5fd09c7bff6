#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

// Every set that holds all that is below its members.
std::vector<Set> ideals(int n, const Relation& order) {
  // Your code goes here.
  return {};
}
