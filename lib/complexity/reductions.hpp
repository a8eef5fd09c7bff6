#pragma once

#include <functional>

#include "ordo/complexity/certificates.hpp"
#include "ordo/complexity/satisfiability.hpp"

namespace ordo {

/// What a Karp reduction makes of one instance: an instance of the other problem with the same
/// answer, and the proof of that. Each function requires a solution, and gives one of the other.
template <class Instance, class SolutionBefore, class SolutionAfter>
struct Reduction {
  Instance instance;
  std::function<SolutionAfter(const SolutionBefore&)> forth;
  std::function<SolutionBefore(const SolutionAfter&)> back;
};

using VertexList = std::vector<Index>;

/// A vertex for each literal of each clause; two are adjacent if their clauses differ and they can
/// be true together. A clique with a vertex from each clause is then a solution. O(L²).
Reduction<CliqueInstance, TruthValues, VertexList> sat_to_clique(const Cnf& formula);

/// A clique of size J is a copy of the complete graph on J vertices. O(n²).
Reduction<SubgraphInstance, VertexList, Map> clique_to_subgraph(const CliqueInstance& instance);

/// One after the other, which is why ∝ is transitive. The sum of their costs.
Reduction<SubgraphInstance, TruthValues, Map> sat_to_subgraph(const Cnf& formula);

}  // namespace ordo
