#include "tests/support/naive.hpp"

#include "ordo/relations/functions.hpp"

namespace ordo::naive {

bool reaches(const Relation& r, Index from, Index to) {
  ElementSet frontier = r.row(from);
  for ([[maybe_unused]] const Index step : r.elements()) {
    if (frontier.contains(to)) return true;
    frontier = r.source().where(
        [&](Index b) { return exists(frontier, [&](Index a) { return r(a, b); }); });
  }
  return false;
}

bool is_equivalence(const Relation& r) {
  return for_all_triples(r.elements(), [&](Index a, Index b, Index c) {
    return r(a, a) && r(a, b) == r(b, a) && (!r(a, b) || !r(b, c) || r(a, c));
  });
}

bool has_subgraph(const Relation& host, const Relation& pattern) {
  return pattern.elements().size() <= host.elements().size() &&
         exists(permutations(host.elements().size()), [&](const Map& f) {
           return for_all_pairs(pattern.source(), [&](Index u, Index v) {
             return !pattern(u, v) || host(f[u], f[v]);
           });
         });
}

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

bool is_antichain(const Poset& p, const ElementSet& subset) {
  return for_all_pairs(subset, [&](Index x, Index y) { return !p.less(x, y); });
}

bool is_ideal(const Poset& p, const ElementSet& subset) {
  return for_all_pairs(p.elements(), [&](Index x, Index y) {
    return !subset.contains(x) || !p.less_equal(y, x) || subset.contains(y);
  });
}

std::size_t width(const Poset& p) {
  return size_of_largest(p.elements(),
                         [&](const ElementSet& s) { return naive::is_antichain(p, s); });
}

std::vector<std::vector<Index>> linear_extensions(const Poset& p) {
  std::vector<std::vector<Index>> found;
  for (const Map& s : permutations(p.size())) {
    if (for_all_pairs(p.elements(),
                      [&](Index i, Index j) { return i <= j || !p.less_equal(s[i], s[j]); }))
      found.push_back(s);
  }
  return found;
}

std::size_t fewest_that_realize(const Poset& p, const std::vector<std::vector<Index>>& maps) {
  const auto pairs_where = [&](auto related) {
    std::uint64_t bits = 0;
    for (const Index i : indices(p.size() * p.size()))
      bits = 2 * bits + (related(i / p.size(), i % p.size()) ? 1 : 0);
    return bits;
  };
  std::set<std::uint64_t> single;
  for (const Map& f : maps)
    single.insert(pairs_where([&](Index x, Index y) { return f[x] <= f[y]; }));
  const std::uint64_t order = pairs_where(std::cref(p.order()));
  std::size_t used = 1;
  for (std::set<std::uint64_t> reached = single; !reached.contains(order); ++used) {
    for (const std::uint64_t so_far : std::set(reached)) {
      for (const std::uint64_t next : single) {
        reached.insert(so_far & next);
        if ((so_far & next) == order) return used + 1;
      }
    }
  }
  return used;
}

bool is_supremum(const Poset& p, const ElementSet& subset, Index bound) {
  return for_all(p.elements(), [&](Index x) {
    return p.less_equal(bound, x) == for_all(subset, [&](Index a) { return p.less_equal(a, x); });
  });
}

bool is_infimum(const Poset& p, const ElementSet& subset, Index bound) {
  return for_all(p.elements(), [&](Index x) {
    return p.less_equal(x, bound) == for_all(subset, [&](Index a) { return p.less_equal(x, a); });
  });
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
