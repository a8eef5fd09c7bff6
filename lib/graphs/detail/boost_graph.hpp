#pragma once

#include <boost/graph/adjacency_list.hpp>

#include "ordo/relations/relation.hpp"

// For the sources of this folder only: Boost.Graph is slow to compile, so no public header has it.

namespace ordo::detail {

using BoostDigraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;
using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

template <class Target>
Target to_boost(std::size_t vertices, const std::vector<Pair>& edges) {
  return Target(edges.begin(), edges.end(), vertices);
}

}  // namespace ordo::detail
