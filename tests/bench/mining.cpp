#include <benchmark/benchmark.h>

#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/cbo_variants.hpp"
#include "ordo/mining/detail/counting.hpp"
#include "ordo/mining/tuned_lattice.hpp"
#include "ordo/mining/tuned_rules.hpp"
#include "tests/mining/shaped_contexts.hpp"

namespace ordo {
namespace {

using testing::Shape;
using testing::shaped_context;
using Job = std::function<std::size_t(const SparseContext&, std::size_t min_support)>;

struct Input {
  std::string name;
  Shape shape;
  std::size_t min_support;
};

void add_case(const std::string& name, const Input& input, const Job& job) {
  const auto run = [=](benchmark::State& state) {
    const SparseContext context = shaped_context(input.shape);
    std::size_t results = 0;
    for ([[maybe_unused]] const auto round : state) results = job(context, input.min_support);
    state.counters["results"] = static_cast<double>(results);
  };
  benchmark::RegisterBenchmark((name + '/' + input.name).c_str(), run)
      ->Unit(benchmark::kMillisecond)
      ->UseRealTime();
}

Context rarest_first(const Context& context) {
  std::vector<Index> order = index_list(context.attributes().size());
  std::ranges::stable_sort(order, {}, [&](Index m) { return context.extent_of(m).size(); });
  return subcontext(context, index_list(context.objects().size()), order);
}

Job counting(tuned::detail::Goal::Shortcuts shortcuts, tuned::InstructionSet instructions,
             std::size_t threads) {
  return [=](const SparseContext& context, std::size_t least) {
    const tuned::detail::Goal goal{least, {threads, instructions}, false, shortcuts};
    return 1 + count_the_rest(tuned::detail::Search(context, goal), goal, {});
  };
}

// The table of Chapter 6: each rung adds one idea to the rung before.
void add_ladder(const Input& input) {
  constexpr auto portable = tuned::InstructionSet::portable;
  const auto best = tuned::instruction_sets().back();
  const std::vector<std::pair<std::string, Job>> rungs = {
      {"cbo",
       [](const auto& k, auto least) {
         return count(close_by_one<Attribute>(dense(k), {CboOutput::on_arrival, least, {}}));
       }},
      {"inherited_failures",
       [](const auto& k, auto least) { return count(fast_close_by_one(dense(k), least)); }},
      {"rarest_first",
       [](const auto& k, auto least) {
         return count(fast_close_by_one(rarest_first(dense(k)), least));
       }},
      {"projected_lists", counting({false, false, false}, portable, 1)},
      {"bits", counting({true, false, false}, portable, 1)},
      {"merged_bits", counting({true, true, false}, portable, 1)},
      {"lone_columns", counting({}, portable, 1)},
      {"vectors", counting({}, best, 1)},
      {"two_threads", counting({}, best, 2)}};
  for (const auto& [idea, job] : rungs) add_case("ladder/" + idea, input, job);
}

// The same job on ten times the objects, with ten times the threshold.
void add_growth(const std::string& name, const Input& input, const Job& job) {
  for (const std::size_t factor : {1U, 10U}) {
    Input larger = input;
    larger.shape.objects *= factor;
    larger.min_support *= factor;
    larger.name += '/' + std::to_string(larger.shape.objects);
    add_case("growth/" + name, larger, job);
  }
}

[[maybe_unused]] const bool mining_cases_are_added = [] {
  add_ladder({"kinds", {4000, 40, 14, 6}, 40});
  add_ladder({"random", {1000, 80, 13}, 1});
  add_ladder({"baskets", {4000, 1000, 8, 0, true}, 2});

  const Job concepts = [](const auto& k, auto least) {
    return tuned::count_concepts(k, least, {2});
  };
  add_growth("concepts", {"kinds", {10'000, 40, 14, 6}, 100}, concepts);
  add_growth("concepts", {"baskets", {20'000, 2000, 10, 0, true}, 4}, concepts);
  add_growth("concepts", {"random", {2000, 60, 12}, 0}, concepts);
  add_growth("lattice", {"kinds", {2000, 40, 14, 6}, 100},
             [](const auto& k, auto least) { return tuned::ConceptLattice(k, least, {2}).size(); });
  add_growth("basis", {"random", {200, 40, 10}, 0},
             [](const auto& k, auto least) { return count(tuned::exact_rules(k, least, {2})); });

  const Input small = {"random", {60, 40, 14}, 0};
  add_case("basis/algorithm_5", small,
           [](const auto& k, auto) { return canonical_basis(dense(k)).size(); });
  add_case("basis/tuned", small,
           [](const auto& k, auto least) { return count(tuned::exact_rules(k, least, {1})); });
  return true;
}();

}  // namespace
}  // namespace ordo
