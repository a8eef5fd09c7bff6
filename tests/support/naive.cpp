#include "tests/support/naive.hpp"

namespace ordo::naive {

bool is_partial_order(const Relation& r) {
  return for_all_triples(r.elements(), [&](Index a, Index b, Index c) {
    return r(a, a) && (a == b || !r(a, b) || !r(b, a)) && (!r(a, b) || !r(b, c) || r(a, c));
  });
}

std::vector<Relation> partial_orders(const Elements& elements) {
  std::vector<Relation> orders = {Relation::where(elements, std::equal_to{})};
  for (const Index b : elements) {
    for (const Index a : indices(b)) {  // a and b are incomparable, or a < b, or b < a
      for (const Index i : indices(orders.size())) {
        orders.emplace_back(Relation(orders[i])).insert(a, b);
        orders.emplace_back(Relation(orders[i])).insert(b, a);
      }
    }
  }
  std::erase_if(orders, [](const Relation& r) { return !naive::is_partial_order(r); });
  return orders;
}

bool covers(const Poset& p, Index lower, Index upper) {
  return p.less(lower, upper) &&
         !exists(p.elements(), [&](Index z) { return p.less(lower, z) && p.less(z, upper); });
}

AttributeSet prime(const Context& context, const ObjectSet& objects) {
  return context.attributes().where(
      [&](Index m) { return for_all(objects, [&](Index g) { return context.has(g, m); }); });
}

ObjectSet prime(const Context& context, const AttributeSet& attributes) {
  return context.objects().where(
      [&](Index g) { return for_all(attributes, [&](Index m) { return context.has(g, m); }); });
}

AttributeSet closure(const Context& context, const AttributeSet& attributes) {
  return prime(context, prime(context, attributes));
}

std::set<AttributeSet> intents(const Context& context) {
  return subsets_where(context.attributes(),
                       [&](const AttributeSet& b) { return closure(context, b) == b; });
}

std::set<AttributeSet> pseudo_intents(const Context& context) {
  std::set<AttributeSet> found;
  for (const AttributeSet& p : subsets(context.attributes())) {  // each after its own subsets
    const auto stays_inside = [&](const AttributeSet& q) {
      return !q.is_proper_subset_of(p) || closure(context, q).is_proper_subset_of(p);
    };
    if (closure(context, p) != p && for_all(found, stays_inside)) found.insert(p);
  }
  return found;
}

AttributeSet closure(const Implications& implications, const AttributeSet& attributes) {
  AttributeSet common = attributes.universe().all();
  for (const AttributeSet& model : subsets(attributes.universe())) {
    const auto is_respected = [&](const Implication& i) {
      return !i.premise.is_subset_of(model) || i.conclusion.is_subset_of(model);
    };
    if (attributes.is_subset_of(model) && for_all(implications, is_respected)) common &= model;
  }
  return common;
}

}  // namespace ordo::naive
