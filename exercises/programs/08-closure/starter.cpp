#include <set>
#include <vector>

using Set = std::set<int>;

// The attributes shared by all the objects that have these.
Set closure(int m, const std::vector<Set>& rows, const Set& attributes) {
  // Your code goes here.
  return {};
}
