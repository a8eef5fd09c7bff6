#include "ordo/posets/enumeration.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "ordo/core/families.hpp"
#include "ordo/posets/order_maps.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo {
namespace {

// The poset with one more element, the last of `elements`, between an ideal and a filter.
Poset with_new_element(const Poset& p, const Elements& elements, const ElementSet& below,
                       const ElementSet& above) {
  const Index added = p.size();
  return Poset::where(elements, [&](Index x, Index y) {
    if (x == added) return y == added || above.contains(y);
    return y == added ? below.contains(x) : p.less_equal(x, y);
  });
}

// Isomorphic posets have one profile, so only those that share it need comparing.
std::vector<std::array<std::size_t, 4>> profile_of(const Poset& p) {
  std::vector<std::array<std::size_t, 4>> profile;
  for (const Index x : p.elements()) {
    profile.push_back(
        {p.down(x).size(), p.up(x).size(), p.lower_covers(x).size(), p.upper_covers(x).size()});
  }
  std::ranges::sort(profile);
  return profile;
}

}  // namespace

std::vector<Poset> all_posets(std::size_t n) {
  if (n == 0) return {Poset()};
  const Elements elements = Elements::lettered(n);
  std::vector<Poset> found;
  std::map<decltype(profile_of(Poset())), std::vector<Index>> by_profile;
  for (const Poset& smaller : all_posets(n - 1)) {
    for (const ElementSet& ideal : ideals(smaller)) {  // every poset has a maximal element to add
      Poset candidate = with_new_element(smaller, elements, ideal, smaller.elements().none());
      std::vector<Index>& alike = by_profile[profile_of(candidate)];
      const auto is_same = [&](Index i) {
        return find_order_isomorphism(candidate, found[i]).has_value();
      };
      if (std::ranges::any_of(alike, is_same)) continue;
      alike.push_back(found.size());
      found.push_back(std::move(candidate));
    }
  }
  return found;
}

std::vector<Poset> all_partial_orders(const Elements& elements) {
  if (elements.size() == 0) return {Poset()};
  std::vector<Poset> found;
  for (const Poset& smaller :
       all_partial_orders(as_universe(elements.all().before(elements.size() - 1)))) {
    const std::vector<ElementSet> all_ideals = collect(ideals(smaller));
    for (const ElementSet& below : all_ideals) {
      ElementSet above_it_all = ~below;
      for (const Index x : below) above_it_all &= smaller.up(x);
      for (const ElementSet& not_above : all_ideals) {
        if ((~not_above).is_subset_of(above_it_all))
          found.push_back(with_new_element(smaller, elements, below, ~not_above));
      }
    }
  }
  return found;
}

}  // namespace ordo
