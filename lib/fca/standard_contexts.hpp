#pragma once

#include "ordo/fca/context.hpp"
#include "ordo/graphs/graph.hpp"

namespace ordo {

/// Example 5.1: four plane figures 1 to 4, with the attributes a to d. O(1).
Context shapes_context();

/// The table of the exercises of chapter 6: the numbers 1 to `last`, each composite, even, odd,
/// prime or square. O(last²).
Context numbers_context(std::size_t last = 10);

/// (S, S, ≠) on n members. Every subset is closed, so it has 2ⁿ concepts. O(n²).
Context contranominal_context(std::size_t n);

/// K_exp,n of Section 6.5: 3n objects, the attributes m0 to m2n, and 2ⁿ pseudo-intents. O(n²).
Context exponential_context(std::size_t n);

/// The reduction of Section 6.5: its pseudo-intents are the minimal vertex covers of the graph,
/// with attribute v + 1 for vertex v. O((|V| + |E|) |V|).
Context vertex_cover_context(const Graph& graph);

/// Each cross is there with this chance in a hundred. One seed gives one context, on every
/// platform. O(|G| |M|).
Context random_context(std::size_t objects, std::size_t attributes, unsigned percent,
                       unsigned seed);

}  // namespace ordo
