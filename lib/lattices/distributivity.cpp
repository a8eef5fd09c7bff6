#include "ordo/lattices/distributivity.hpp"

namespace ordo {
namespace {

template <class Test>
std::optional<Triple> find_triple(const Lattice& lattice, Test passes) {
  for (const Index x : lattice.elements()) {
    for (const Index y : lattice.elements()) {
      for (const Index z : lattice.elements()) {
        if (passes(x, y, z)) return Triple{x, y, z};
      }
    }
  }
  return std::nullopt;
}

// Whether y has the same join, and the same meet, with x as with z.
bool cannot_tell_apart(const Lattice& l, Index y, Index x, Index z) {
  return l.join(y, x) == l.join(y, z) && l.meet(y, x) == l.meet(y, z);
}

std::optional<ElementSet> with_top_and_bottom(const Lattice& l,
                                              const std::optional<Triple>& middle) {
  if (!middle) return std::nullopt;
  const auto [x, y, z] = *middle;
  return l.elements().at({x, y, z, l.join(x, y), l.meet(x, y)});
}

}  // namespace

Decision<Triple> is_distributive(const Lattice& lattice) {
  return satisfies(lattice.algebra(), Law::distributivity);
}

Decision<Triple> is_modular(const Lattice& lattice) {
  const auto breach = find_triple(lattice, [&](Index x, Index y, Index z) {
    return lattice.less_equal(x, z) &&
           lattice.join(x, lattice.meet(y, z)) != lattice.meet(lattice.join(x, y), z);
  });
  return breach ? fails_at(*breach) : holds;
}

std::optional<ElementSet> find_pentagon(const Lattice& lattice) {
  const auto long_and_short_side = [&](Index x, Index y, Index z) {
    return lattice.poset().less(x, z) && cannot_tell_apart(lattice, y, x, z);
  };
  return with_top_and_bottom(lattice, find_triple(lattice, long_and_short_side));
}

std::optional<ElementSet> find_diamond(const Lattice& lattice) {
  const auto three_alike = [&](Index x, Index y, Index z) {
    return x != y && cannot_tell_apart(lattice, y, x, z) && cannot_tell_apart(lattice, x, y, z);
  };
  return with_top_and_bottom(lattice, find_triple(lattice, three_alike));
}

ElementSet complements(const Lattice& lattice, Index a) {
  return lattice.elements().where([&](Index b) {
    return lattice.meet(a, b) == lattice.bottom() && lattice.join(a, b) == lattice.top();
  });
}

Decision<std::vector<Index>> is_boolean(const Lattice& lattice) {
  if (const auto distributive = is_distributive(lattice); !distributive) {
    const auto [x, y, z] = distributive.witness();
    return fails_at(std::vector{x, y, z});
  }
  for (const Index a : lattice.elements()) {
    if (complements(lattice, a).size() != 1) return fails_at(std::vector{a});
  }
  return holds;
}

}  // namespace ordo
