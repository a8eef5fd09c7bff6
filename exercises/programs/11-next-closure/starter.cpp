#include <functional>
#include <set>

using Set = std::set<int>;
using Closure = std::function<Set(const Set&)>;

// The closed set that follows this one in the lectic order.
Set next_closure(int m, const Set& closed, const Closure& close) {
  // Your code goes here.
  return {};
}
