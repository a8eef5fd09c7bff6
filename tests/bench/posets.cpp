#include <random>

#include <benchmark/benchmark.h>

#include "ordo/dimension/dimension.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/standard_posets.hpp"

namespace ordo {
namespace {

// Arcs that run forward in a shuffled order, each with a chance of `per_mille` in a thousand.
Relation random_acyclic(std::size_t n, std::size_t per_mille) {
  std::mt19937 numbers(1);
  std::vector<std::size_t> place(n);
  std::ranges::generate(place, std::ref(numbers));
  return Relation::where(Elements::numbered(n), [&](Index a, Index b) {
    return place[a] < place[b] && numbers() % 1000 < per_mille;
  });
}

void closure_covers_and_width(benchmark::State& state) {
  const Relation arcs = random_acyclic(2000, static_cast<std::size_t>(state.range(0)));
  for ([[maybe_unused]] const auto round : state)
    benchmark::DoNotOptimize(width(Poset::generated_by(arcs)));
}
BENCHMARK(closure_covers_and_width)
    ->Arg(1)
    ->Arg(10)
    ->Arg(100)
    ->Arg(1000)
    ->Unit(benchmark::kMillisecond);

void dimension_of(benchmark::State& state, const Poset& poset) {
  for ([[maybe_unused]] const auto round : state) benchmark::DoNotOptimize(dimension(poset));
}
BENCHMARK_CAPTURE(dimension_of, boolean_5, subset_poset(Elements::lettered(5)))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(dimension_of, standard_6, standard_example(6))->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ordo
