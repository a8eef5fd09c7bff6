#include "ordo/lattices/algebra.hpp"

namespace ordo {
namespace {

// Each law is a pair of equations, one the dual of the other: f and g trade places.
bool equation_holds(Law law, const Operation& f, const Operation& g, const Triple& at) {
  const auto [x, y, z] = at;
  switch (law) {
    case Law::idempotence: return f(x, x) == x;
    case Law::commutativity: return f(x, y) == f(y, x);
    case Law::associativity: return f(x, f(y, z)) == f(f(x, y), z);
    case Law::absorption: return f(x, g(x, y)) == x;
    case Law::distributivity: break;
  }
  return f(x, g(y, z)) == g(f(x, y), f(x, z));
}

}  // namespace

Decision<Triple> satisfies(const Algebra& algebra, Law law) {
  const auto& [elements, join, meet] = algebra;
  for (const Index x : elements) {
    for (const Index y : elements) {
      for (const Index z : elements) {
        const Triple at{x, y, z};
        if (!equation_holds(law, meet, join, at) || !equation_holds(law, join, meet, at))
          return fails_at(at);
      }
    }
  }
  return holds;
}

Decision<std::pair<Law, Triple>> is_lattice(const Algebra& algebra) {
  for (const Law law :
       {Law::idempotence, Law::commutativity, Law::associativity, Law::absorption}) {
    if (const auto decision = satisfies(algebra, law); !decision)
      return fails_at(std::pair(law, decision.witness()));
  }
  return holds;
}

Relation natural_order(const Algebra& algebra) {
  return Relation::where(algebra.elements,
                         [&](Index x, Index y) { return algebra.meet(x, y) == x; });
}

}  // namespace ordo
