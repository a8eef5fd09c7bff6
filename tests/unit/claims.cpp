#include <set>

#include "tests/support/generators.hpp"

// The machinery that tests the theorems must itself be able to fail.

namespace ordo::testing {
namespace {

TEST_CASE("The exhaustive run meets every small case") {
  std::set<std::string> relations;
  search(
      [&] {
        const auto r = arbitrary<Relation>();
        relations.insert(std::to_string(r.elements().size()) + to_string(r));
      },
      true, false);
  CHECK(relations.size() == 1 + 2 + 16 + 512);
}

TEST_CASE("A counterexample too large for the exhaustive run is found and shrunk") {
  const Search result = search([] { RC_ASSERT(arbitrary<Poset>().size() < 6U); }, false, true);
  CHECK_THAT(result.counterexample, mentions("with a, b, c, d, e, f\n"));
}

TEST_CASE("A hypothesis that only trivial cases meet is reported") {
  const Search result = search([] { SUPPOSE(arbitrary<Poset>().size() < 2); }, true, true);
  CHECK(result.rarely_met == std::vector<std::string>{"arbitrary<Poset>().size() < 2"});
}

TEST_CASE("An iff whose sides are never false is reported") {
  const Search result = search(
      [] {
        const auto p = arbitrary<Poset>();
        ASSERT_IFF(p.size() < 99, true);
      },
      true, true);
  CHECK(result.counterexample.empty());
  CHECK(result.rarely_met == std::vector<std::string>{"not p.size() < 99"});
}

}  // namespace
}  // namespace ordo::testing
