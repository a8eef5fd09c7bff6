#include "ordo/fca/standard_contexts.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <random>

namespace ordo {

Context shapes_context() {
  return Context::of_crosses(Objects::numbered(4), Attributes::lettered(4),
                             {"X..X", "X.X.", ".XX.", ".XXX"});
}

Context numbers_context(std::size_t last) {
  const Attributes kinds = {"composite", "even", "odd", "prime", "square"};
  return Context::where(Objects::numbered(last), kinds, [](Index g, Index m) {
    const Index n = g + 1;
    const bool composite = std::ranges::any_of(indices(2, n), [&](Index d) { return n % d == 0; });
    const bool square = std::ranges::any_of(indices(n + 1), [&](Index d) { return d * d == n; });
    return std::array{composite, n % 2 == 0, n % 2 == 1, n > 1 && !composite, square}.at(m);
  });
}

Context contranominal_context(std::size_t n) {
  return Context::where(Objects::numbered(n), Attributes::lettered(n), std::not_equal_to{});
}

Context exponential_context(std::size_t n) {
  // A vertex cover of n edges without common ends picks either end of each.
  return vertex_cover_context(Graph(
      Relation::where(Elements::numbered(2 * n), [n](Index u, Index v) { return v == u + n; })));
}

Context vertex_cover_context(const Graph& graph) {
  const std::vector<Pair> edges = graph.edges();
  std::vector<std::string> names = Names::numbered(graph.vertices().size(), "m").names();
  names.insert(names.begin(), "m0");
  return Context::where(Objects::numbered(edges.size() + graph.vertices().size(), "g"),
                        Attributes(std::move(names)), [&](Index g, Index m) {
                          if (g >= edges.size()) return m != g - edges.size() + 1;
                          return m != 0 && m - 1 != edges[g].first && m - 1 != edges[g].second;
                        });
}

Context random_context(std::size_t objects, std::size_t attributes, unsigned percent,
                       unsigned seed) {
  std::mt19937 numbers(seed);  // the standard fixes its output, and not that of a distribution
  return Context::where(Objects::numbered(objects), Attributes::lettered(attributes),
                        [&](Index, Index) { return numbers() % 100 < percent; });
}

}  // namespace ordo
