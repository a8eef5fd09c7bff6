#include <set>
#include <utility>
#include <vector>

using Set = std::set<int>;
using Implication = std::pair<Set, Set>;  // premise, conclusion

// The least set that holds these attributes and respects the implications.
Set implication_closure(int m, const std::vector<Implication>& implications,
                        const Set& attributes) {
  // Your code goes here.
  return {};
}
