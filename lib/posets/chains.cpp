#include "ordo/posets/chains.hpp"

#include <algorithm>

#include "ordo/graphs/matching.hpp"
#include "ordo/posets/linear_extensions.hpp"

namespace ordo {

Path cover_chain(const Poset& p, Index a, Index b) {
  require(p.less_equal(a, b), "a chain of covers leads only upward");
  Path chain = {a};
  while (chain.back() != b) chain.push_back((p.upper_covers(chain.back()) & p.down(b)).first());
  return chain;
}

std::vector<std::size_t> levels(const Poset& p) {
  std::vector<std::size_t> level(p.size());
  for (const Index x : topological_sort(p)) {
    for (const Index above : p.upper_covers(x)) level[above] = std::max(level[above], level[x] + 1);
  }
  return level;
}

Path longest_chain(const Poset& p) {
  const std::vector<std::size_t> level = levels(p);
  Path chain;
  for (ElementSet choices = p.elements().all(); !choices.empty();
       choices = p.lower_covers(chain.back())) {
    chain.push_back(std::ranges::max(choices, {}, [&](Index x) { return level[x]; }));
  }
  std::ranges::reverse(chain);
  return chain;
}

std::size_t height(const Poset& p) { return longest_chain(p).size(); }

std::vector<Path> chain_partition(const Poset& p) {
  // Match elements to successors. Each matched pair joins two chains, so more pairs mean fewer.
  std::vector<std::optional<Index>> successor(p.size());
  ElementSet starts = p.elements().all();
  for (const auto& [lower, upper] : maximum_matching(strict_order(p)).pairs) {
    successor[lower] = upper;
    starts.erase(upper);
  }
  std::vector<Path> chains;
  for (const Index start : starts) {
    Path& chain = chains.emplace_back(1, start);
    while (const auto next = successor[chain.back()]) chain.push_back(*next);
  }
  return chains;
}

ElementSet largest_antichain(const Poset& p) {
  const Matching matching = maximum_matching(strict_order(p));
  return ~(matching.covering_sources | matching.covering_targets);  // no pair x < y is left
}

std::size_t width(const Poset& p) { return largest_antichain(p).size(); }

}  // namespace ordo
