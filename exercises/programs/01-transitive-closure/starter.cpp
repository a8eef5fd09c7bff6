#include <set>
#include <utility>

using Relation = std::set<std::pair<int, int>>;

// The least transitive relation on 0, ..., n - 1 that holds this one.
Relation transitive_closure(int n, const Relation& relation) {
  // Your code goes here.
  return {};
}
