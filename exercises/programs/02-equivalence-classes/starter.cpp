#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

// The classes of an equivalence on 0, ..., n - 1.
std::vector<Set> equivalence_classes(int n, const Relation& equivalence) {
  // Your code goes here.
  return {};
}
