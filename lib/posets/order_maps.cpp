#include "ordo/posets/order_maps.hpp"

#include "ordo/graphs/isomorphism.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo {

Decision<Pair> preserves_order(const Map& f, const Poset& from, const Poset& to) {
  for (const auto& [x, y] : from.order().pairs()) {
    if (!to.less_equal(f.at(x), f.at(y))) return fails_at(Pair{x, y});
  }
  return holds;
}

Decision<Pair> is_order_embedding(const Map& f, const Poset& from, const Poset& to) {
  for (const Index x : from.elements()) {
    for (const Index y : from.elements()) {
      if (from.less_equal(x, y) != to.less_equal(f.at(x), f.at(y))) return fails_at(Pair{x, y});
    }
  }
  return holds;
}

Decision<Pair> is_order_isomorphism(const Map& f, const Poset& from, const Poset& to) {
  if (auto embedding = is_order_embedding(f, from, to); !embedding) return embedding;
  const ElementSet missed = ~to.elements().at(f);
  return missed.empty() ? holds : fails_at(Pair{missed.first(), missed.first()});
}

std::optional<Map> find_order_isomorphism(const Poset& from, const Poset& to) {
  return find_isomorphism(from.covers(), to.covers());  // enough by Theorem 3.4
}

Decision<Pair> is_galois_connection(const Map& f, const Map& g, const Poset& p, const Poset& q) {
  for (const Index x : p.elements()) {
    for (const Index y : q.elements()) {
      if (q.less_equal(y, f.at(x)) != p.less_equal(x, g.at(y))) return fails_at(Pair{x, y});
    }
  }
  return holds;
}

std::optional<Map> galois_partner(const Map& f, const Poset& p, const Poset& q) {
  Map g;
  for (const Index y : q.elements()) {
    const auto top =
        largest(p, p.elements().where([&](Index x) { return q.less_equal(y, f.at(x)); }));
    if (!top) return std::nullopt;
    g.push_back(*top);
  }
  return is_galois_connection(f, g, p, q) ? std::optional(g) : std::nullopt;
}

}  // namespace ordo
