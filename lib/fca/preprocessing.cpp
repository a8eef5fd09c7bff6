#include "ordo/fca/preprocessing.hpp"

#include <algorithm>
#include <set>

namespace ordo {
namespace {

// The members whose row, or column, no earlier member has.
template <class Kind, class Line>
std::vector<Index> first_of_each(const Universe<Kind>& side, Line line_of) {
  std::set<decltype(line_of(0))> seen;
  return side.where([&](Index i) { return seen.insert(line_of(i)).second; }).members();
}

template <class Line>
std::vector<Index> fewest_crosses_first(std::size_t count, Line line_of) {
  std::vector<std::size_t> crosses;
  for (const Index i : indices(count)) crosses.push_back(line_of(i).size());
  std::vector<Index> order = index_list(count);
  std::ranges::stable_sort(order, {}, [&](Index i) { return crosses[i]; });
  return order;
}

}  // namespace

Context clarified(const Context& context) {
  return subcontext(
      context, first_of_each(context.objects(), [&](Index g) { return context.intent_of(g); }),
      first_of_each(context.attributes(), [&](Index m) { return context.extent_of(m); }));
}

AttributeSet reducible_attributes(const Context& context) {
  return context.attributes().where([&](Index m) {
    const ObjectSet& column = context.extent_of(m);
    const auto is_larger = [&](Index n) {
      return column.is_proper_subset_of(context.extent_of(n));
    };
    return context.prime(context.attributes().where(is_larger)) == column;
  });
}

ObjectSet reducible_objects(const Context& context) {
  return {context.objects(), reducible_attributes(transposed(context))};
}

Context reduced(const Context& context) {
  const Context clear = clarified(context);
  return subcontext(clear, (~reducible_objects(clear)).members(),
                    (~reducible_attributes(clear)).members());
}

Context down_arrows(const Context& context) {
  std::vector<AttributeSet> arrows;
  for (const Index g : context.objects()) {
    const AttributeSet& row = context.intent_of(g);
    const auto is_larger = [&](Index h) { return row.is_proper_subset_of(context.intent_of(h)); };
    arrows.push_back(context.prime(context.objects().where(is_larger)) - row);
  }
  return {context.objects(), context.attributes(), std::move(arrows)};
}

Context up_arrows(const Context& context) { return transposed(down_arrows(transposed(context))); }

Context sorted_by_size(const Context& context) {
  return subcontext(
      context,
      fewest_crosses_first(context.objects().size(), [&](Index g) { return context.intent_of(g); }),
      fewest_crosses_first(context.attributes().size(),
                           [&](Index m) { return context.extent_of(m); }));
}

}  // namespace ordo
