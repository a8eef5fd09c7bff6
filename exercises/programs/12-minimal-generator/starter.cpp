#include <functional>
#include <set>

using Set = std::set<int>;
using Closure = std::function<Set(const Set&)>;

// A set with this closure, none of whose proper subsets has it.
Set minimal_generator(int m, const Set& closed, const Closure& close) {
  // Your code goes here.
  return {};
}
