#include "ordo/graphs/isomorphism.hpp"

#include <functional>

#include <boost/graph/vf2_sub_graph_iso.hpp>

#include "ordo/graphs/detail/boost_graph.hpp"

namespace ordo {
namespace {

using SameVertex = std::function<bool(Index, Index)>;
using SameArc = std::function<bool(Pair, Pair)>;

std::optional<Map> find_monomorphism(const Relation& pattern, const Relation& host,
                                     const SameVertex& same_vertex, const SameArc& same_arc) {
  const auto small =
      detail::to_boost<detail::BoostDigraph>(pattern.elements().size(), pattern.pairs());
  const auto large = detail::to_boost<detail::BoostDigraph>(host.elements().size(), host.pairs());
  std::optional<Map> found;
  const auto keep_first = [&](const auto& image, const auto& /*preimage*/) {
    found.emplace();
    for (const Index v : pattern.source()) found->push_back(get(image, v));
    return false;  // stops the search
  };
  const auto arcs_match = [&](const auto& a, const auto& b) {
    return same_arc({source(a, small), target(a, small)}, {source(b, large), target(b, large)});
  };
  boost::vf2_subgraph_mono(small, large, keep_first, get(boost::vertex_index, small),
                           get(boost::vertex_index, large), boost::vertex_order_by_mult(small),
                           arcs_match, same_vertex);
  return found;
}

bool any_arcs_match(Pair /*a*/, Pair /*b*/) { return true; }

}  // namespace

std::optional<Map> find_isomorphism(const Relation& from, const Relation& to) {
  // With as many vertices and as many arcs on both sides, an injection has none to spare.
  if (from.elements().size() != to.elements().size() || from.size() != to.size())
    return std::nullopt;
  const auto same_degree = [&](Index u, Index v) { return from.row(u).size() == to.row(v).size(); };
  return find_monomorphism(from, to, same_degree, any_arcs_match);
}

std::optional<Map> find_subgraph_isomorphism(const Relation& pattern, const Relation& host) {
  return find_monomorphism(
      pattern, host, [](Index, Index) { return true; }, any_arcs_match);
}

std::optional<Map> find_subgraph_isomorphism(const LabelledGraph& pattern,
                                             const LabelledGraph& host) {
  const auto label = [](const LabelledGraph& g, Pair arc) {
    return g.edge_labels.at(std::minmax(arc.first, arc.second));
  };
  return find_monomorphism(
      pattern.graph.adjacency(), host.graph.adjacency(),
      [&](Index u, Index v) { return pattern.vertex_labels.at(u) == host.vertex_labels.at(v); },
      [&](Pair a, Pair b) { return label(pattern, a) == label(host, b); });
}

}  // namespace ordo
