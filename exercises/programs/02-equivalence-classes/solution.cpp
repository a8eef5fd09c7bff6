#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Relation = std::set<std::pair<int, int>>;

// The classes of an equivalence on 0, ..., n - 1.
std::vector<Set> equivalence_classes(int n, const Relation& equivalence) {
  std::vector<Set> classes;
  for (int a = 0; a < n; ++a) {
    Set block;
    for (int b = 0; b < n; ++b) {
      if (equivalence.contains({a, b})) block.insert(b);
    }
    if (*block.begin() == a) classes.push_back(block);  // its least member speaks for a class
  }
  return classes;
}
