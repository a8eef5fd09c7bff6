#include "ordo/complexity/reductions.hpp"

#include <set>

namespace ordo {
namespace {

struct Occurrence {
  Index clause;
  Literal literal;
};

bool can_stand_together(const Occurrence& a, const Occurrence& b) {
  return a.clause != b.clause &&
         (a.literal.variable != b.literal.variable || a.literal.positive == b.literal.positive);
}

VertexList one_true_literal_each(const std::vector<Occurrence>& occurrences,
                                 const TruthValues& values) {
  VertexList clique;
  std::set<Index> served;
  for (const Index v : indices(occurrences.size())) {
    const auto& [clause, literal] = occurrences[v];
    if (values.at(literal.variable) == literal.positive && served.insert(clause).second)
      clique.push_back(v);
  }
  return clique;
}

}  // namespace

Reduction<CliqueInstance, TruthValues, VertexList> sat_to_clique(const Cnf& formula) {
  std::vector<Occurrence> occurrences;
  for (const Index i : indices(formula.clauses.size())) {
    for (const Literal& literal : formula.clauses[i]) occurrences.push_back({i, literal});
  }
  const Graph graph(Relation::where(Elements::numbered(occurrences.size()), [&](Index u, Index v) {
    return can_stand_together(occurrences[u], occurrences[v]);
  }));
  const auto forth = [=](const TruthValues& values) {
    return one_true_literal_each(occurrences, values);
  };
  const auto back = [occurrences, n = formula.variables](const VertexList& clique) {
    TruthValues values(n);
    for (const Index v : clique)
      values[occurrences.at(v).literal.variable] = occurrences[v].literal.positive;
    return values;
  };
  return {{graph, formula.clauses.size()}, forth, back};
}

Reduction<SubgraphInstance, VertexList, Map> clique_to_subgraph(const CliqueInstance& instance) {
  // J is written in binary, so a pattern of J vertices could be exponentially large.
  const std::size_t size = std::min(instance.size, instance.graph.vertices().size() + 1);
  const auto forth = [size](VertexList clique) {
    clique.resize(size);
    return clique;
  };
  return {{instance.graph, complete_graph(Elements::numbered(size))}, forth, [](const Map& copy) {
            return copy;
          }};
}

Reduction<SubgraphInstance, TruthValues, Map> sat_to_subgraph(const Cnf& formula) {
  const auto first = sat_to_clique(formula);
  const auto second = clique_to_subgraph(first.instance);
  return {second.instance,
          [=](const TruthValues& values) { return second.forth(first.forth(values)); },
          [=](const Map& copy) { return first.back(second.back(copy)); }};
}

}  // namespace ordo
