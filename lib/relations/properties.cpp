#include "ordo/relations/properties.hpp"

namespace ordo {
namespace {

std::vector<Index> listed(Index a) { return {a}; }
std::vector<Index> listed(const Pair& pair) { return {pair.first, pair.second}; }
std::vector<Index> listed(const Triple& t) { return {t.first, t.second, t.third}; }

Decision<Violation> has_property(const Relation& r, Property property) {
  const auto labelled = [&](const auto& decision) -> Decision<Violation> {
    if (decision) return holds;
    return fails_at(Violation{property, listed(decision.witness())});
  };
  switch (property) {
    case Property::reflexive: return labelled(is_reflexive(r));
    case Property::antireflexive: return labelled(is_antireflexive(r));
    case Property::symmetric: return labelled(is_symmetric(r));
    case Property::asymmetric: return labelled(is_asymmetric(r));
    case Property::antisymmetric: return labelled(is_antisymmetric(r));
    case Property::transitive: return labelled(is_transitive(r));
    case Property::linear: break;
  }
  return labelled(is_linear(r));
}

}  // namespace

Decision<Index> is_reflexive(const Relation& r) {
  for (const Index a : r.elements()) {
    if (!r(a, a)) return fails_at(a);
  }
  return holds;
}

Decision<Index> is_antireflexive(const Relation& r) {
  for (const Index a : r.elements()) {
    if (r(a, a)) return fails_at(a);
  }
  return holds;
}

Decision<Pair> is_symmetric(const Relation& r) {
  for (const Index a : r.elements()) {
    for (const Index b : r.row(a)) {
      if (!r(b, a)) return fails_at(Pair{a, b});
    }
  }
  return holds;
}

Decision<Pair> is_asymmetric(const Relation& r) {
  for (const Index a : r.elements()) {
    for (const Index b : r.row(a)) {
      if (r(b, a)) return fails_at(Pair{a, b});
    }
  }
  return holds;
}

Decision<Pair> is_antisymmetric(const Relation& r) {
  for (const Index a : r.elements()) {
    for (const Index b : r.row(a)) {
      if (r(b, a) && a != b) return fails_at(Pair{a, b});
    }
  }
  return holds;
}

Decision<Triple> is_transitive(const Relation& r) {
  for (const Index a : r.elements()) {
    for (const Index b : r.row(a)) {
      if (r.row(b).is_subset_of(r.row(a))) continue;
      return fails_at(Triple{a, b, (r.row(b) - r.row(a)).first()});
    }
  }
  return holds;
}

Decision<Pair> is_linear(const Relation& r) {
  for (const Index b : r.elements()) {
    for (const Index a : indices(b)) {
      if (!r(a, b) && !r(b, a)) return fails_at(Pair{a, b});
    }
  }
  return holds;
}

std::string_view name_of(Property property) {
  constexpr std::array names = {"reflexive",     "antireflexive", "symmetric", "asymmetric",
                                "antisymmetric", "transitive",    "linear"};
  return names.at(static_cast<Index>(property));
}

Decision<Violation> has_properties(const Relation& r, const std::vector<Property>& properties) {
  for (const Property property : properties) {
    if (auto decision = has_property(r, property); !decision) return decision;
  }
  return holds;
}

Decision<Violation> is_tolerance(const Relation& r) {
  return has_properties(r, {Property::reflexive, Property::symmetric});
}

Decision<Violation> is_equivalence(const Relation& r) {
  return has_properties(r, {Property::reflexive, Property::symmetric, Property::transitive});
}

Decision<Violation> is_quasi_order(const Relation& r) {
  return has_properties(r, {Property::reflexive, Property::transitive});
}

Decision<Violation> is_partial_order(const Relation& r) {
  return has_properties(r, {Property::reflexive, Property::antisymmetric, Property::transitive});
}

Decision<Violation> is_strict_order(const Relation& r) {
  return has_properties(r, {Property::antireflexive, Property::transitive});
}

Decision<Violation> is_linear_order(const Relation& r) {
  if (auto order = is_partial_order(r); !order) return order;
  return has_property(r, Property::linear);
}

std::string explain(const Violation& violation, const Elements& elements) {
  const auto pair = [&](Index i, Index j) {
    return written(elements.name(violation.elements.at(i))) + " R " +
           written(elements.name(violation.elements.at(j)));
  };
  switch (violation.property) {
    case Property::reflexive: return "not " + pair(0, 0);
    case Property::antireflexive: return pair(0, 0);
    case Property::symmetric: return pair(0, 1) + ", but not " + pair(1, 0);
    case Property::asymmetric:
    case Property::antisymmetric:
      return pair(0, 1) == pair(1, 0) ? pair(0, 1) : pair(0, 1) + " and " + pair(1, 0);
    case Property::transitive: return pair(0, 1) + " and " + pair(1, 2) + ", but not " + pair(0, 2);
    case Property::linear: break;
  }
  return "neither " + pair(0, 1) + " nor " + pair(1, 0);
}

}  // namespace ordo
