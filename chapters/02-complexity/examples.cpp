#include "chapters/examples.hpp"

#include "ordo/complexity/certificates.hpp"
#include "ordo/complexity/satisfiability.hpp"
#include "ordo/complexity/sorting.hpp"

namespace ordo::examples {

EXAMPLE(sorting, "Example 2.1") {
  std::vector<int> keys = {4, 1, 5, 3, 2};
  const SortingCost cost = selection_sort(keys);
  say("from ", keys.front(), " to ", keys.back(), " after ", cost.comparisons, " comparisons and ",
      cost.swaps, " swaps");
}

EXAMPLE(guesses, "Chapter 2, NP") {
  const Graph graph =
      Graph::of(Elements::lettered(4), {{"a", "b"}, {"b", "c"}, {"a", "c"}, {"c", "d"}});
  for (const std::vector<Index>& guess :
       {std::vector<Index>{1, 2, 3}, std::vector<Index>{0, 1, 2}}) {
    Steps steps = 0;
    const auto verdict = check_clique({graph, 3}, guess, steps);
    say(graph.vertices().at(guess), " is a clique of 3: ", verdict, ", in ", steps, " steps");
  }
}

EXAMPLE(meter, "Chapter 2, delay") {
  const Cnf formula = {4, {{{0}, {1}}, {{2}, {3}}}};
  Steps steps = 0;
  const EnumerationCost cost = measure(monotone_solutions(formula, steps), steps);
  say(to_string(formula), " has ", cost.outputs, " solutions");
  say(cost.total, " steps in all, and at most ", cost.delay, " between two");
}

}  // namespace ordo::examples
