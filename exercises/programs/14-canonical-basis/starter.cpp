#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Implication = std::pair<Set, Set>;  // premise, conclusion

// An implication P -> closure of P for each pseudo-intent P.
std::vector<Implication> canonical_basis(int m, const std::vector<Set>& rows) {
  // Your code goes here.
  return {};
}
