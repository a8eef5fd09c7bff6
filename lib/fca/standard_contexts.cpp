#include "ordo/fca/standard_contexts.hpp"

#include <algorithm>
#include <array>
#include <functional>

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

}  // namespace ordo
