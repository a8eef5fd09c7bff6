#include "ordo/fca/implication_closure.hpp"

namespace ordo {

AttributeSet apply_once(const AttributeSet& x, const Implications& implications) {
  AttributeSet result = x;
  for (const auto& [premise, conclusion] : implications) {
    if (premise.is_subset_of(x)) result |= conclusion;
  }
  return result;
}

AttributeSet simple_closure(AttributeSet x, const Implications& implications,
                            const Observer<SimpleClosureStep>& observer) {
  std::vector<bool> used(implications.size());  // the book deletes a used implication from L
  bool stable = false;
  for (std::size_t pass = 1; !stable; ++pass) {
    stable = true;
    for (const Index i : indices(implications.size())) {
      if (used[i]) continue;
      const bool fires = implications[i].premise.is_subset_of(x);
      if (fires) {
        x |= implications[i].conclusion;
        stable = false;
        used[i] = true;
      }
      report(observer, {pass, i, fires, x});
    }
  }
  return x;
}

AttributeSet lin_closure(AttributeSet x, const Implications& implications,
                         const Observer<LinClosureStep>& observer) {
  std::vector<std::size_t> count(implications.size());
  std::vector<std::vector<Index>> list(x.universe().size());
  for (const Index i : indices(implications.size())) {
    count[i] = implications[i].premise.size();
    if (count[i] == 0) x |= implications[i].conclusion;
    for (const Index a : implications[i].premise) list.at(a).push_back(i);
  }
  AttributeSet update = x;
  report(observer, {std::nullopt, count, x, update});
  while (!update.empty()) {
    const Index m = update.first();
    update.erase(m);
    for (const Index i : list[m]) {
      if (--count[i] > 0) continue;
      const AttributeSet add = implications[i].conclusion - x;
      x |= add;
      update |= add;
    }
    report(observer, {m, count, x, update});
  }
  return x;
}

}  // namespace ordo
