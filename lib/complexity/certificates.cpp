#include "ordo/complexity/certificates.hpp"

namespace ordo {
namespace {

enum class Wanted { edge, no_edge, either };

// Whether the guess lists distinct vertices, with edges between its positions i ≤ j as wanted.
template <class WantedAt>
Decision<Rejection> check_pairs(const Graph& graph, const std::vector<Index>& guess,
                                WantedAt wanted_at, Steps& steps) {
  for (const Index j : indices(guess.size())) {
    if (guess[j] >= graph.vertices().size())
      return fails_at(Rejection{Rejection::not_a_vertex, {j, j}});
    for (const Index i : indices(j + 1)) {
      ++steps;
      const Wanted wanted = wanted_at(i, j);
      const bool has_edge = graph.adjacent(guess[i], guess[j]);
      if (i != j && guess[i] == guess[j])
        return fails_at(Rejection{Rejection::repeated_vertex, {i, j}});
      if (wanted == Wanted::edge && !has_edge)
        return fails_at(Rejection{Rejection::edge_missing, {i, j}});
      if (wanted == Wanted::no_edge && has_edge)
        return fails_at(Rejection{Rejection::edge_too_many, {i, j}});
    }
  }
  return holds;
}

}  // namespace

Decision<Rejection> check_clique(const CliqueInstance& instance, const std::vector<Index>& guess,
                                 Steps& steps) {
  if (guess.size() < instance.size) return fails_at(Rejection{Rejection::wrong_size});
  const auto wanted = [](Index i, Index j) { return i == j ? Wanted::either : Wanted::edge; };
  return check_pairs(instance.graph, guess, wanted, steps);
}

Decision<Rejection> check_subgraph(const SubgraphInstance& instance, const Map& guess,
                                   Steps& steps) {
  if (guess.size() != instance.pattern.vertices().size())
    return fails_at(Rejection{Rejection::wrong_size});
  const auto wanted = [&](Index i, Index j) {
    return instance.pattern.adjacent(i, j) ? Wanted::edge : Wanted::either;
  };
  return check_pairs(instance.host, guess, wanted, steps);
}

Decision<Rejection> check_isomorphism(const Graph& from, const Graph& to, const Map& guess,
                                      Steps& steps) {
  if (guess.size() != from.vertices().size() || guess.size() != to.vertices().size()) {
    return fails_at(Rejection{Rejection::wrong_size});
  }
  const auto wanted = [&](Index i, Index j) {
    return from.adjacent(i, j) ? Wanted::edge : Wanted::no_edge;
  };
  return check_pairs(to, guess, wanted, steps);
}

}  // namespace ordo
