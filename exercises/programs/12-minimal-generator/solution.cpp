#include <functional>
#include <set>

using Set = std::set<int>;
using Closure = std::function<Set(const Set&)>;

// A set with this closure, none of whose proper subsets has it.
Set minimal_generator(int m, const Set& closed, const Closure& close) {
  // One pass is enough: what a set cannot spare, its subsets cannot spare either.
  Set generator = closed;
  for (int a = 0; a < m; ++a) {
    if (generator.erase(a) == 1 && close(generator) != closed) generator.insert(a);
  }
  return generator;
}
