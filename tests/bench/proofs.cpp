#include <algorithm>
#include <ctime>

#include <benchmark/benchmark.h>

#include "checker/course/built_in.hpp"

namespace ordo {
namespace {

using checker::Answer;
using checker::BuiltIn;

// A task remembers the steps that it has seen, so each first check gets a task of its own.
void check_solution(benchmark::State& state, const std::string& id, const std::string& after) {
  for ([[maybe_unused]] const auto round : state) {
    state.PauseTiming();
    const checker::Task task = checker::built_in_exercise(id).task();
    state.ResumeTiming();
    if (task.judge(lines_of({"", task.solution + after})).credit < 1)
      state.SkipWithError("the proof was refused");
  }
}

std::vector<Answer> solutions(const BuiltIn& exercise) {
  return {lines_of({"", exercise.own_solution})};
}

std::vector<Answer> wrong_answers(const BuiltIn& exercise) {
  std::vector<Answer> answers;
  for (const auto& wrong : exercise.wrong_answers) answers.push_back(lines_of({"", wrong.answer}));
  return answers;
}

// The solution, where the last step that cites something no longer does.
std::vector<Answer> lost_citations(const BuiltIn& exercise) {
  Answer proof = solutions(exercise)[0];
  const auto line = std::find_if(proof.rbegin(), proof.rend(), [](const NumberedLine& l) {
    return l.text.find(" by ") != std::string::npos;
  });
  if (line == proof.rend()) return {};
  line->text.erase(line->text.find(" by "));
  return {proof};
}

double milliseconds_of(const std::function<void()>& job) {
  const std::clock_t start = std::clock();
  job();
  return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

enum class Timed { setting_up, first_check, check_after_solution };

// The median and the worst processor time over all built-in proof exercises.
void all_proofs(benchmark::State& state, std::vector<Answer> (*answers_to)(const BuiltIn&),
                Timed timed) {
  std::vector<std::pair<double, std::string>> times;
  for ([[maybe_unused]] const auto round : state) {
    for (const BuiltIn& exercise : checker::built_in_exercises()) {
      for (const Answer& answer :
           exercise.kind == "proof" ? answers_to(exercise) : std::vector<Answer>()) {
        checker::Task task;
        const double to_set_up = milliseconds_of([&] { task = exercise.task(); });
        if (timed == Timed::check_after_solution) task.judge(solutions(exercise)[0]);
        times.emplace_back(
            timed == Timed::setting_up ? to_set_up : milliseconds_of([&] { task.judge(answer); }),
            exercise.id);
      }
    }
  }
  std::ranges::sort(times);
  state.counters["proofs"] = static_cast<double>(times.size());
  state.counters["median_ms"] = times[times.size() / 2].first;
  state.counters["over_100_ms"] = static_cast<double>(
      std::ranges::count_if(times, [](const auto& time) { return time.first > 100; }));
  state.counters["worst_ms"] = times.back().first;
  state.SetLabel("the worst is " + times.back().second);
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

void once(benchmark::internal::Benchmark* run) {
  run->Iterations(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(all_proofs, setting_up, solutions, Timed::setting_up)->Apply(once);
BENCHMARK_CAPTURE(all_proofs, solutions, solutions, Timed::first_check)->Apply(once);
BENCHMARK_CAPTURE(all_proofs, wrong_answers, wrong_answers, Timed::first_check)->Apply(once);
BENCHMARK_CAPTURE(all_proofs, lost_citation, lost_citations, Timed::first_check)->Apply(once);
BENCHMARK_CAPTURE(all_proofs, one_line_changed, lost_citations, Timed::check_after_solution)
    ->Apply(once);

}  // namespace
}  // namespace ordo
