#include <benchmark/benchmark.h>

#include "checker/course/built_in.hpp"

namespace ordo {
namespace {

void check_solution(benchmark::State& state, const std::string& id, const std::string& after) {
  const checker::Task task = checker::built_in_exercise(id).task();
  const checker::Answer proof = lines_of({"", task.solution + after});
  for ([[maybe_unused]] const auto round : state) {
    if (task.judge(proof).credit < 1) state.SkipWithError("the proof was refused");
  }
}

// Exercise 4.8 takes 7 steps, and these make 20.
constexpr const char* thirteen_more_steps = R"(
8. x ≤ x ∨ y                          by upper-bound
9. x ≤ x ∨ z                          by upper-bound
10. x ≤ (x ∨ y) ∧ (x ∨ z)             by 8, 9, greatest-lower-bound
11. y ∧ z ≤ y ≤ x ∨ y                 by lower-bound, upper-bound
12. y ∧ z ≤ z ≤ x ∨ z                 by lower-bound, upper-bound
13. y ∧ z ≤ (x ∨ y) ∧ (x ∨ z)         by 11, 12, greatest-lower-bound
14. x ∨ (y ∧ z) ≤ (x ∨ y) ∧ (x ∨ z)   by 10, 13, least-upper-bound
15. x ∧ y ≤ x and x ∧ z ≤ x           by lower-bound
16. (x ∧ y) ∨ (x ∧ z) ≤ x             by 15, least-upper-bound
17. x ∧ y ≤ y ≤ y ∨ z                 by lower-bound, upper-bound
18. x ∧ z ≤ z ≤ y ∨ z                 by lower-bound, upper-bound
19. (x ∧ y) ∨ (x ∧ z) ≤ y ∨ z         by 17, 18, least-upper-bound
20. x ∧ (y ∨ z) ≥ (x ∧ y) ∨ (x ∧ z)   by 16, 19, greatest-lower-bound)";

BENCHMARK_CAPTURE(check_solution, 20_steps_in_lattices, "4.8", thirteen_more_steps)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(check_solution, 16_steps_in_10_blocks, "1.9", "")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(check_solution, slowest_built_in, "4.6", "")->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ordo
