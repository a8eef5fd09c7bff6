#include <functional>
#include <set>
#include <vector>

using Set = std::set<int>;
using Closure = std::function<Set(const Set&)>;

// Every closed subset of 0, ..., m - 1, each once.
std::vector<Set> close_by_one(int m, const Closure& close) {
  // Your code goes here.
  return {};
}
