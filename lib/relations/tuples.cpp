#include "ordo/relations/tuples.hpp"

#include <algorithm>

namespace ordo {

Stream<Tuple> tuples(std::vector<std::size_t> sizes) {
  if (std::ranges::count(sizes, 0) > 0) co_return;
  Tuple tuple(sizes.size());
  while (true) {
    co_yield tuple;
    Index place = sizes.size();  // turn it on like an odometer
    while (place > 0 && ++tuple[place - 1] == sizes[place - 1]) tuple[--place] = 0;
    if (place == 0) co_return;
  }
}

std::vector<Tuple> tuples_where(std::vector<std::size_t> sizes,
                                const std::function<bool(const Tuple&)>& passes) {
  std::vector<Tuple> relation;
  for (const Tuple& tuple : tuples(std::move(sizes))) {
    if (passes(tuple)) relation.push_back(tuple);
  }
  return relation;
}

Elements cartesian_product(const Elements& a, const Elements& b) {
  std::vector<std::string> pairs;
  for (const std::string& first : a.names()) {
    for (const std::string& second : b.names())
      pairs.push_back('(' + written(first) + ", " + written(second) + ')');
  }
  return Elements(std::move(pairs));
}

}  // namespace ordo
