#include "ordo/relations/operations.hpp"

#include "ordo/core/families.hpp"

namespace ordo {

Relation identity(const Elements& elements) {
  Relation same(elements);
  for (const Index a : elements) same.insert(a, a);
  return same;
}

Relation universal(const Elements& elements) { return complement(Relation(elements)); }

Relation operator|(Relation p, const Relation& r) {
  require(p.source() == r.source() && p.target() == r.target(),
          "the relations must be between the same sets");
  for (const Index a : p.source()) p.insert(a, r.row(a));
  return p;
}

Relation operator&(const Relation& p, const Relation& r) { return p - complement(r); }

Relation operator-(const Relation& p, const Relation& r) { return complement(complement(p) | r); }

Relation inverse(const Relation& r) {
  Relation turned(r.target(), r.source());
  for (const Index a : r.source()) {
    for (const Index b : r.row(a)) turned.insert(b, a);
  }
  return turned;
}

Relation complement(const Relation& r) {
  Relation rest(r.source(), r.target());
  for (const Index a : r.source()) rest.insert(a, ~r.row(a));
  return rest;
}

Relation incomparability(const Relation& r) { return complement(r | inverse(r)); }

Relation operator*(const Relation& p, const Relation& r) {
  require(p.target() == r.source(), "the first relation must end where the second starts");
  Relation product(p.source(), r.target());
  for (const Index x : p.source()) {
    for (const Index z : p.row(x)) product.insert(x, r.row(z));
  }
  return product;
}

Relation power(const Relation& r, std::size_t k) {
  if (k == 0) return identity(r.elements());
  const Relation half = power(r, k / 2);
  return k % 2 == 0 ? half * half : half * half * r;
}

Relation kernel(const Relation& r) { return r * inverse(r); }

Relation transitive_closure(Relation r) {
  // Warshall: after the round of `via`, r holds every path that stops over at `via` or earlier.
  for (const Index via : r.elements()) {
    for (const Index a : r.source()) {
      if (r(a, via)) r.insert(a, r.row(via));
    }
  }
  return r;
}

Relation reflexive_transitive_closure(const Relation& r) {
  return transitive_closure(r) | identity(r.elements());
}

ElementSet image(const Relation& r, const ElementSet& sources) {
  ElementSet targets = r.target().none();
  for (const Index a : sources) targets |= r.row(a);
  return targets;
}

Relation restriction(const Relation& r, const ElementSet& subset) {
  require(subset.universe() == r.elements(), "the subset must come from the relation's set");
  const std::vector<Index> kept = subset.members();
  return Relation::where(as_universe(subset),
                         [&](Index a, Index b) { return r(kept[a], kept[b]); });
}

Relation on_one_set(const Relation& r) {
  NameCollector both;
  for (const std::string& name : r.source().names()) both.add(name);
  for (const std::string& name : r.target().names()) both.add(name);
  Relation merged{Elements(both.names())};
  for (const auto& [a, b] : r.pairs()) merged.insert(a, both.add(r.target().name(b)));
  return merged;
}

}  // namespace ordo
