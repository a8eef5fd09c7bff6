#include <algorithm>
#include <set>
#include <vector>

using Set = std::set<int>;

// The attributes shared by all the objects that have these.
Set closure(int m, const std::vector<Set>& rows, const Set& attributes) {
  Set shared;
  for (int a = 0; a < m; ++a) shared.insert(a);
  for (const Set& row : rows) {
    if (std::ranges::includes(row, attributes))
      std::erase_if(shared, [&](int a) { return !row.contains(a); });
  }
  return shared;
}
