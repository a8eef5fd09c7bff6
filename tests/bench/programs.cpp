#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include "checker/course/built_in.hpp"

namespace ordo::checker {
namespace {

// Nearly all the work is done by child processes, which the benchmark's own clock leaves out.
double cpu_seconds_with_children() {
  double seconds = 0;
  for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    getrusage(who, &usage);
    for (const timeval& time : {usage.ru_utime, usage.ru_stime})
      seconds += static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  }
  return seconds;
}

// The time that is reported is CPU time, from the source to the verdict.
void judge_program(benchmark::State& state, const std::string& id, const std::string& role,
                   Language language, const std::string& preamble = "") {
  const BuiltIn& exercise = built_in_exercise(id);
  const Task task = exercise.task();
  const Answer answer = lines_of({"answer", preamble + exercise.code(role, language)});
  for ([[maybe_unused]] const auto round : state) {
    const double start = cpu_seconds_with_children();
    const Verdict verdict = task.judge(answer).verdict;
    state.SetIterationTime(cpu_seconds_with_children() - start);
    state.SetLabel(name_of(verdict));
  }
}

void in_cpu_seconds(benchmark::internal::Benchmark* run) {
  run->UseManualTime()->Iterations(1)->Unit(benchmark::kSecond);
}

BENCHMARK_CAPTURE(judge_program, cpp_transitive_closure, "code-transitive-closure", "solution",
                  Language::cpp)
    ->Apply(in_cpu_seconds);
BENCHMARK_CAPTURE(judge_program, cpp_close_by_one, "code-close-by-one", "solution", Language::cpp)
    ->Apply(in_cpu_seconds);
BENCHMARK_CAPTURE(judge_program, cpp_basis, "code-canonical-basis", "solution", Language::cpp)
    ->Apply(in_cpu_seconds);
BENCHMARK_CAPTURE(judge_program, cpp_basis_with_all_headers, "code-canonical-basis", "solution",
                  Language::cpp, "#include <bits/stdc++.h>\n")
    ->Apply(in_cpu_seconds);
BENCHMARK_CAPTURE(judge_program, cpp_basis_starter, "code-canonical-basis", "starter",
                  Language::cpp)
    ->Apply(in_cpu_seconds);
BENCHMARK_CAPTURE(judge_program, python_basis, "code-canonical-basis", "solution", Language::python)
    ->Apply(in_cpu_seconds);

}  // namespace
}  // namespace ordo::checker
