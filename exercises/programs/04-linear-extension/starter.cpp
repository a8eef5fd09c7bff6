#include <set>
#include <utility>
#include <vector>

using Relation = std::set<std::pair<int, int>>;

// All of 0, ..., n - 1, each after those that are below it.
std::vector<int> linear_extension(int n, const Relation& order) {
  // Your code goes here.
  return {};
}
