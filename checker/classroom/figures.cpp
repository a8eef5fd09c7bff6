#include "checker/classroom/figures.hpp"

#include <map>
#include <mutex>

#include "ordo/draw/hasse.hpp"
#include "ordo/draw/networks.hpp"

namespace ordo::checker {

Scene scene_of(const Structure& structure) {
  if (const auto* poset = std::get_if<Poset>(&structure)) return hasse_scene(*poset);
  if (const auto* graph = std::get_if<Graph>(&structure)) return graph_scene(*graph);
  const Relation relation = to_relation(structure);
  return relation.is_on_one_set() ? digraph_scene(relation) : bipartite_scene(relation);
}

std::optional<std::string> figure_of(const Structure& structure, const std::string& format) {
  constexpr std::size_t most_elements = 40;
  constexpr std::size_t most_kept = 1000;
  const Relation pairs = to_relation(structure);
  if (pairs.source().size() > most_elements) return std::nullopt;
  const std::string key = format + std::to_string(structure.index()) +
                          to_string(pairs.source().all()) + to_string(pairs.target().all()) +
                          to_string(pairs);

  // A whole class shares most of its figures.
  static std::mutex turn;
  static std::map<std::string, std::string> kept;
  const std::scoped_lock lock(turn);
  if (kept.size() > most_kept) kept.clear();
  if (!kept.contains(key)) kept.emplace(key, render(scene_of(structure), format));
  return kept.at(key);
}

}  // namespace ordo::checker
