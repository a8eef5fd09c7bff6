#include <cmath>

#include "checker/algorithms/algorithms.hpp"
#include "checker/demos/demo.hpp"
#include "ordo/complexity/steps.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/close_by_one.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/fca/direct_basis.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/fca/incremental_basis.hpp"
#include "ordo/fca/preprocessing.hpp"
#include "ordo/fca/standard_contexts.hpp"

namespace ordo::checker {
namespace {

constexpr const char* about_samples =
    "The contexts are n × n, and each cross is there with a chance of 40%, from a fixed seed.";

Context sample_context(std::size_t n) { return random_context(n, n, 40, 1); }

// A step is a closure, which is O(|G| |M|) operations.
EnumerationCost cbo_cost(const Context& context, CboOutput output = CboOutput::on_arrival) {
  Steps closures = 0;
  return measure(close_by_one<Object>(context, {output, 0, [&](const auto&) { ++closures; }}),
                 closures);
}

Experiment cbo_time_demo() {
  return run_experiment({"n",
                         "closures",
                         {5, 10, 15, 20, 25, 30},
                         {{"Close-by-One"}, {"|C| |G|", Column::upper_bound}, {"concepts |C|"}},
                         true,
                         about_samples},
                        [](std::size_t n) {
                          const EnumerationCost cost = cbo_cost(sample_context(n));
                          return row_of(cost.total, cost.outputs * n, cost.outputs);
                        });
}

Context deep_context(std::size_t n) {
  // Objects 0 to n - 1 are a chain, along which the search descends. Each later object lacks every
  // attribute, so adding it brings in all the others, and fails at every depth but the last.
  return Context::where(Objects::numbered(2 * n), Attributes::numbered(n + 1),
                        [n](Index g, Index m) { return g < n && m > g; });
}

Experiment cbo_delay_demo() {
  return run_experiment({"objects |G|",
                         "closures between two outputs",
                         {8, 16, 24, 32, 40},
                         {{"output on arrival"},
                          {"|G|²", Column::upper_bound},
                          {"output on backtrack"},
                          {"|G|", Column::upper_bound}},
                         true,
                         "Half of the objects form a chain and the others have no attribute, so "
                         "the search\ngoes deep and then fails at every level on its way back."},
                        [](std::size_t objects) {
                          const Context context = deep_context(objects / 2);
                          return row_of(cbo_cost(context).delay, objects * objects,
                                        cbo_cost(context, CboOutput::on_backtrack).delay, objects);
                        });
}

Experiment cbo_sorting_demo() {
  return run_experiment({"n",
                         "closures",
                         {10, 15, 20, 25, 30, 35},
                         {{"smallest rows first"}, {"as given"}, {"largest rows first"}},
                         false,
                         about_samples},
                        [](std::size_t n) {
                          const Context sorted = sorted_by_size(sample_context(n));
                          const Context reversed = subcontext(
                              sorted, {indices_downward(n).begin(), indices_downward(n).end()},
                              index_list(n));
                          return row_of(cbo_cost(sorted).total, cbo_cost(sample_context(n)).total,
                                        cbo_cost(reversed).total);
                        });
}

Experiment concept_algorithms_demo() {
  std::vector<ConceptAlgorithm> algorithms = concept_algorithms();
  std::erase_if(algorithms, [](const auto& a) {
    return a.name.starts_with("cbo") && a.name != "cbo-top-down";
  });
  Experiment plan{
      "n",
      "rows of the trace",
      {10, 15, 20, 25, 30},
      {{"concepts", Column::note}},
      false,
      about_samples +
          std::string(
              "\nA row costs a closure in CbO, NextClosure and FCbO, and less in In-Close. In the "
              "last\ntwo it costs a search among neighbours, and gives the diagram too.")};
  for (const ConceptAlgorithm& algorithm : algorithms) plan.columns.push_back({algorithm.name});
  return run_experiment(plan, [&](std::size_t n) {
    std::vector<double> row = row_of(count(concepts(sample_context(n))));
    for (const ConceptAlgorithm& algorithm : algorithms) {
      double& rows = row.emplace_back();
      count(algorithm.run(sample_context(n), 0, [&](const TraceRow&) { ++rows; }));
    }
    return row;
  });
}

Experiment implication_closure_demo() {
  return run_experiment({"implications n",
                         "looks at a premise",
                         {5, 10, 20, 30, 40},
                         {{"Algorithm 2"},
                          {"n(n + 1)/2", Column::upper_bound},
                          {"LinClosure"},
                          {"n", Column::upper_bound}},
                         false,
                         "The implications are a chain, listed from its end, so each pass of "
                         "Algorithm 2 applies one."},
                        [](std::size_t n) {
                          const Attributes all = Attributes::numbered(n + 1);
                          Implications chain;
                          for (const Index i : indices_downward(n))
                            chain.push_back({all.at({i}), all.at({i + 1})});
                          Steps looks = 0;
                          simple_closure(all.at({0}), chain, [&](const auto&) { ++looks; });
                          Steps counted_down = 0;
                          lin_closure(all.at({0}), chain, [&](const LinClosureStep& step) {
                            counted_down =
                                n - static_cast<Steps>(std::ranges::count(step.count, 1));
                          });
                          return row_of(looks, n * (n + 1) / 2, counted_down, n);
                        });
}

Experiment basis_algorithms_demo() {
  return run_experiment(
      {"n",
       "closures",
       {6, 10, 14, 18, 22},
       {{"implications |L|", Column::note},
        {"Algorithm 4"},
        {"(|C| + |L|)(|M| + 1)", Column::upper_bound},
        {"Algorithm 5"},
        {"incremental"}},
       true,
       about_samples},
      [](std::size_t n) {
        const Context context = sample_context(n);
        const auto closures_of = [&](auto algorithm) {
          Steps closures = 0;
          const auto tick = [&](const auto&) { ++closures; };
          count(algorithm(context.attributes(), intent_closure(context), {tick, tick}));
          return closures;
        };
        Steps incremental = 0;
        const std::size_t size = incremental_basis(context, [&](const IncrementalStep& step) {
                                   incremental += step.closures;
                                 }).size();
        return row_of(size, closures_of(duquenne_guigues),
                      (count(concepts(context)) + size) * (n + 1),
                      closures_of(duquenne_guigues_optimized), incremental);
      });
}

Experiment exponential_basis_demo() {
  return run_experiment({"n",
                         "size",
                         {1, 2, 3, 4, 5, 6, 7},
                         {{"cells of the table"},
                          {"concepts"},
                          {"proper premises", Column::note},
                          {"pseudo-intents"},
                          {"2ⁿ", Column::lower_bound}},
                         true,
                         "The context is K_exp,n of Section 6.5."},
                        [](std::size_t n) {
                          const Context context = exponential_context(n);
                          return row_of(3 * n * (2 * n + 1), count(concepts(context)),
                                        count(direct_basis(context)),
                                        canonical_basis(context).size(), std::pow(2, n));
                        });
}

}  // namespace

std::vector<Demo> fca_demos() {
  return {
      {"cbo-time", "Close-by-One computes at most |G| closures for each concept", cbo_time_demo},
      {"cbo-delay", "Output on the way back cuts the delay of Close-by-One", cbo_delay_demo},
      {"cbo-sorting", "What sorting the rows saves Close-by-One", cbo_sorting_demo},
      {"concept-algorithms", "Six ways to the same concepts", concept_algorithms_demo},
      {"implication-closure", "Algorithm 2 is quadratic and LinClosure is linear",
       implication_closure_demo},
      {"basis-algorithms", "Three ways to the canonical basis", basis_algorithms_demo},
      {"exponential-basis", "A small context with 2ⁿ pseudo-intents", exponential_basis_demo}};
}

}  // namespace ordo::checker
