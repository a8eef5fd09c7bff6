#include <algorithm>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

using Relation = std::set<std::pair<int, int>>;

// All of 0, ..., n - 1, each after those that are below it.
std::vector<int> linear_extension(int n, const Relation& order) {
  // If a < b, fewer elements lie below a than below b.
  std::vector<int> below(n);
  for (const auto& [a, b] : order) ++below[b];
  std::vector<int> elements(n);
  std::iota(elements.begin(), elements.end(), 0);
  std::ranges::sort(elements, [&](int a, int b) { return below[a] < below[b]; });
  return elements;
}
