#include "ordo/lattices/standard_lattices.hpp"

#include "ordo/lattices/bounds.hpp"
#include "ordo/posets/enumeration.hpp"
#include "ordo/posets/standard_posets.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo {
namespace {

// Requires that no element is named 0 or 1.
Poset with_bounds(const Poset& p) {
  std::vector<std::string> names = p.elements().names();
  names.insert(names.begin(), "0");
  names.emplace_back("1");
  const Index top = names.size() - 1;
  return Poset::where(Elements(std::move(names)), [&](Index x, Index y) {
    return x == 0 || y == top || (x != top && y != 0 && p.less_equal(x - 1, y - 1));
  });
}

}  // namespace

Lattice pentagon() { return Lattice(with_bounds(Poset::of_chains({{"a"}, {"b"}, {"a", "c"}}))); }

Lattice diamond() { return Lattice(with_bounds(Poset::of_chains({{"a"}, {"b"}, {"c"}}))); }

Lattice boolean_lattice(std::size_t atoms) {
  return Lattice(subset_poset(Elements::lettered(atoms)));
}

Lattice divisor_lattice(std::size_t number) { return Lattice(divisor_poset(number)); }

Lattice partition_lattice(std::size_t n) { return Lattice(partition_poset(Elements::numbered(n))); }

Lattice ideal_lattice(const Poset& p) { return Lattice(inclusion_poset(collect(ideals(p)))); }

std::vector<Lattice> all_lattices(std::size_t n) {
  if (n == 0) return {};
  if (n == 1) return {Lattice(Poset::of_chains({{"0"}}))};
  std::vector<Lattice> found;
  for (const Poset& middle : all_posets(n - 2)) {
    if (Poset bounded = with_bounds(middle); is_lattice(bounded))
      found.emplace_back(std::move(bounded));
  }
  return found;
}

}  // namespace ordo
