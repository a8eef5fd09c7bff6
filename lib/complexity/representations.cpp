#include "ordo/complexity/representations.hpp"

#include <set>

namespace ordo {
namespace as_pairs {

Pairs inverse(const Pairs& r, Steps& steps) {
  Pairs turned;
  for (const auto& [a, b] : r) turned.emplace_back(b, a);
  steps += r.size();
  return turned;
}

Pairs product(const Pairs& p, const Pairs& r, Steps& steps) {
  std::set<Pair> found;
  for (const auto& [x, z] : p) {
    for (const auto& [middle, y] : r) {
      ++steps;
      if (middle == z) found.emplace(x, y);
    }
  }
  return {found.begin(), found.end()};
}

Pairs transitive_closure(const Pairs& r, Steps& steps) {
  std::set<Pair> closure(r.begin(), r.end());
  for (Pairs fresh = r; !fresh.empty();) {
    fresh = product(fresh, r, steps);
    std::erase_if(fresh, [&](const Pair& pair) { return !closure.insert(pair).second; });
  }
  return {closure.begin(), closure.end()};
}

bool is_transitive(const Pairs& r, Steps& steps) {
  const std::set<Pair> pairs(r.begin(), r.end());
  return std::ranges::includes(pairs, product(r, r, steps));
}

}  // namespace as_pairs

namespace as_matrix {

Relation inverse(const Relation& r, Steps& steps) {
  return Relation::where(r.elements(), [&](Index a, Index b) {
    ++steps;
    return r(b, a);
  });
}

Stream<Pair> product_pairs(Relation p, Relation r, Steps& steps) {
  for (const Index x : p.elements()) {
    for (const Index y : p.source()) {
      const auto links = [&](Index z) {
        ++steps;
        return p(x, z) && r(z, y);
      };
      const Pair pair(x, y);
      if (std::ranges::any_of(p.source(), links)) co_yield pair;
    }
  }
}

Relation product(const Relation& p, const Relation& r, Steps& steps) {
  Relation result(p.elements());
  for (const auto& [x, y] : product_pairs(p, r, steps)) result.insert(x, y);
  return result;
}

Relation transitive_closure(Relation r, Steps& steps) {
  for (const Index via : r.elements()) {
    for (const Index a : r.source()) {
      for (const Index b : r.source()) {
        ++steps;
        if (r(a, via) && r(via, b)) r.insert(a, b);
      }
    }
  }
  return r;
}

bool is_transitive(const Relation& r, Steps& steps) { return product(r, r, steps).is_subset_of(r); }

}  // namespace as_matrix
}  // namespace ordo
