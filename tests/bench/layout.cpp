#include <benchmark/benchmark.h>

#include "ordo/draw/hasse.hpp"
#include "ordo/fca/standard_contexts.hpp"

namespace ordo {
namespace {

// A random lattice has no structure to exploit, so every method runs to its limit.
void lattice_diagram(benchmark::State& state) {
  const auto side = static_cast<std::size_t>(state.range(0));
  const ConceptLattice lattice(random_context(side, side, 40, 1));
  Diagram diagram;
  for ([[maybe_unused]] const auto round : state) diagram = diagram_of(lattice_scene(lattice));
  state.counters["concepts"] = static_cast<double>(lattice.size());
  state.counters["crossings"] = static_cast<double>(crossings(diagram));
  state.counters["slopes"] = static_cast<double>(distinct_slopes(diagram));
  state.counters["breaches"] = static_cast<double>(breaches(diagram).size());
}
BENCHMARK(lattice_diagram)->DenseRange(8, 18, 2)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ordo
