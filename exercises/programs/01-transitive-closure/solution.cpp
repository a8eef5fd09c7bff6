#include <set>
#include <utility>

using Relation = std::set<std::pair<int, int>>;

// The least transitive relation on 0, ..., n - 1 that holds this one.
Relation transitive_closure(int n, const Relation& relation) {
  Relation closure = relation;
  // After round k, every path whose inner elements are at most k has its shortcut.
  for (int k = 0; k < n; ++k) {
    for (int a = 0; a < n; ++a) {
      for (int b = 0; b < n; ++b) {
        if (closure.contains({a, k}) && closure.contains({k, b})) closure.insert({a, b});
      }
    }
  }
  return closure;
}
