#include <atomic>

#include "ordo/fca/concept_lattice.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "ordo/mining/detail/search.hpp"
#include "ordo/mining/tuned_concepts.hpp"
#include "tests/mining/shaped_contexts.hpp"
#include "tests/support/testing.hpp"

namespace ordo::testing {
namespace {

// Threads hand work over when chance has it; this does so at every opportunity.
std::size_t count_by_errands(tuned::detail::Search search, const tuned::detail::Goal& goal,
                             std::size_t& errands) {
  std::size_t total = 0;
  while (!search.is_over()) {
    total += search.count_some(2);
    std::optional<tuned::detail::Errand> errand = search.hand_over();
    for (errands += errand ? 1 : 0; errand && errand->branches_left > 0;) {
      tuned::detail::Search other(goal);
      other.take_branch(*errand);
      total += count_by_errands(std::move(other), goal, errands);
    }
  }
  return total;
}

TEST_CASE("tuned counting loses nothing in handing over, with or without each shortcut") {
  const SparseContext k = shaped_context({300, 60, 6, 4, true});
  const std::size_t below_the_top = count(concepts(dense(k), 2)) - 1;
  for (const unsigned on : {0U, 1U, 2U, 3U, 4U, 5U, 6U, 7U}) {
    const tuned::detail::Goal goal{2, {}, false, {(on & 1U) != 0, (on & 2U) != 0, (on & 4U) != 0}};
    std::size_t errands = 0;
    CHECK(count_by_errands({k, goal}, goal, errands) == below_the_top);
    CHECK(errands > 20);
  }
}

TEST_CASE("tuned counting shares out a deep search, and reports all of it as progress",
          "[threads]") {
  for (const std::size_t threads : {1U, 2U, 7U}) {
    std::atomic<std::size_t> reported = 0;
    const auto progress = [&](std::size_t more) { reported += more; };
    CHECK(tuned::count_concepts(contranominal_context(18), 0, {threads}, progress) == 1U << 18U);
    CHECK(reported == 1U << 18U);
  }
}

TEST_CASE("tuned counting passes on what a thread throws", "[threads]") {
  std::atomic<int> calls = 0;
  const auto fail_soon = [&](std::size_t /*more*/) {
    if (++calls == 20) throw std::runtime_error("enough");
  };
  CHECK_THROWS_WITH(tuned::count_concepts(contranominal_context(50), 0, {3}, fail_soon), "enough");
}

}  // namespace
}  // namespace ordo::testing
