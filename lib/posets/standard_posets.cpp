#include "ordo/posets/standard_posets.hpp"

#include <algorithm>
#include <functional>

#include "ordo/core/families.hpp"
#include "ordo/relations/functions.hpp"
#include "ordo/relations/partition.hpp"
#include "ordo/relations/tuples.hpp"

namespace ordo {
namespace {

template <class Value, class Name, class LessEqual>
Poset poset_of(const std::vector<Value>& values, Name name, LessEqual less_equal) {
  std::vector<std::string> names;
  for (const Value& value : values) names.push_back(name(value));
  return Poset::where(Elements(std::move(names)),
                      [&](Index a, Index b) { return bool(less_equal(values[a], values[b])); });
}

}  // namespace

Poset chain_poset(std::size_t n) { return Poset::where(Elements::numbered(n), std::less_equal{}); }

Poset antichain_poset(std::size_t n) {
  return Poset::where(Elements::numbered(n), std::equal_to{});
}

Poset inclusion_poset(const std::vector<ElementSet>& family) {
  return poset_of(family, to_string<Element>, std::mem_fn(&ElementSet::is_subset_of));
}

Poset subset_poset(const Elements& elements) {
  std::vector<ElementSet> all = collect(subsets(elements));
  std::ranges::sort(all, listed_before<Element>);
  return inclusion_poset(all);
}

Poset divisor_poset(std::size_t number) {
  require(number > 0, "every number divides 0");
  std::vector<std::size_t> divisors;
  for (std::size_t d = 1; d <= number / d; ++d) {
    if (number % d == 0) divisors.push_back(d);
    if (number % d == 0 && d != number / d) divisors.push_back(number / d);
  }
  std::ranges::sort(divisors);
  return poset_of(
      divisors, [](std::size_t d) { return std::to_string(d); },
      [](std::size_t a, std::size_t b) { return b % a == 0; });
}

Poset partition_poset(const Elements& elements) {
  return poset_of(
      collect(partitions(elements)), [](const Partition& p) { return to_string(p); }, refines);
}

Poset standard_example(std::size_t n) {
  std::vector<std::string> names = Names::numbered(n, "a").names();
  for (const Index i : indices(n)) names.push_back('b' + std::to_string(i + 1));
  return Poset::where(Elements(std::move(names)),
                      [n](Index x, Index y) { return x == y || (x < n && y >= n && y != x + n); });
}

bool is_submultiset(const Multiset& part, const Multiset& whole) {
  require(part.size() == whole.size(), "the multisets must be on one set");
  return std::ranges::equal(part, whole, std::less_equal{});
}

Poset multiset_poset(const Elements& members, const Multiset& whole) {
  require(whole.size() == members.size(), "each member needs a multiplicity");
  Multiset choices = whole;
  for (std::size_t& multiplicity : choices) ++multiplicity;
  const auto name = [&](const Multiset& multiset) {
    std::string text;
    for (const Index x : members) text += joined(std::vector(multiset[x], members.name(x)), "");
    return text.empty() ? "∅" : text;
  };
  return poset_of(collect(tuples(choices)), name, is_submultiset);
}

bool lexicographically_less(std::string_view first, std::string_view second,
                            std::string_view alphabet) {
  const auto [a, b] = std::ranges::mismatch(first, second);
  if (b == second.end()) return false;  // the second is a prefix of the first, or the same word
  return a == first.end() || alphabet.find(*a) < alphabet.find(*b);
}

Poset word_poset(std::string_view alphabet, std::size_t length) {
  std::vector<std::string> words;
  for (const Index size : indices(length + 1)) {
    for (const Map& letters : maps(size, alphabet.size())) {
      std::string& word = words.emplace_back();
      for (const Index letter : letters) word += alphabet[letter];
    }
  }
  return poset_of(
      words, [](const std::string& word) { return word.empty() ? "ε" : word; },
      [&](const std::string& a, const std::string& b) {
        return !lexicographically_less(b, a, alphabet);
      });
}

}  // namespace ordo
