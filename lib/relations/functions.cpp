#include "ordo/relations/functions.hpp"

#include <algorithm>

#include "ordo/relations/operations.hpp"
#include "ordo/relations/tuples.hpp"

namespace ordo {
namespace {

Relation preimages_of(const Relation& f) {
  require(bool(is_function(f)), "the relation must be a function");
  return inverse(f);
}

}  // namespace

Decision<Index> is_function(const Relation& f) {
  for (const Index a : f.source()) {
    if (f.row(a).size() != 1) return fails_at(a);
  }
  return holds;
}

Decision<Pair> is_injection(const Relation& f) {
  const Relation preimages = preimages_of(f);
  for (const Index b : f.target()) {
    const std::vector<Index> sources = preimages.row(b).members();
    if (sources.size() > 1) return fails_at(Pair{sources[0], sources[1]});
  }
  return holds;
}

Decision<Index> is_surjection(const Relation& f) {
  const Relation preimages = preimages_of(f);
  for (const Index b : f.target()) {
    if (preimages.row(b).empty()) return fails_at(b);
  }
  return holds;
}

Decision<Index> is_bijection(const Relation& f) { return is_function(preimages_of(f)); }

Relation as_relation(const Map& f, const Elements& source, const Elements& target) {
  require(f.size() == source.size(), "a map needs one value for each element");
  Relation pairs(source, target);
  for (const Index a : source) pairs.insert(a, f[a]);
  return pairs;
}

Map as_map(const Relation& f) {
  require(bool(is_function(f)), "the relation must be a function");
  Map values;
  for (const Index a : f.source()) values.push_back(f.row(a).first());
  return values;
}

Stream<Map> maps(std::size_t from, std::size_t to) {
  return tuples(std::vector<std::size_t>(from, to));
}

Stream<Map> permutations(std::size_t size) {
  Map f = index_list(size);
  do {
    co_yield f;
  } while (std::next_permutation(f.begin(), f.end()));
}

Map inverse_permutation(const Map& f) {
  Map back(f.size(), f.size());
  for (const Index a : indices(f.size())) {
    require(f[a] < f.size() && back[f[a]] == f.size(), "the map must be a permutation");
    back[f[a]] = a;
  }
  return back;
}

}  // namespace ordo
