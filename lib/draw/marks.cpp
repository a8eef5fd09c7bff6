#include "ordo/draw/marks.hpp"

#include "ordo/draw/detail/curves.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo {
namespace {

void add_shortcuts(Scene& scene, const Poset& poset, const ElementSet& members, Ink ink) {
  for (const Index lower : members) {
    const ElementSet next_up = minimal(poset, (poset.up(lower) & members).without(lower));
    for (const Index upper : next_up - poset.upper_covers(lower)) {
      scene.links.push_back(
          {lower, upper, ink, Scene::Heads::none, true, clear_bend(scene, lower, upper)});
    }
  }
}

}  // namespace

void highlight(Scene& scene, const Poset& poset, const std::vector<MarkedSet>& sets) {
  const Box bounds = bounds_of(scene);
  Point legend = bounds.centre - Point{bounds.width / 2, bounds.height / 2};
  for (const Index k : indices(sets.size())) {
    const auto& [members, meaning, links] = sets[k];
    const Ink ink = accent(k + 1);  // the first accent is for the names of attributes
    for (const Index x : members) {
      scene.nodes.at(x).ink = ink;
      scene.nodes.at(x).filled = true;
    }
    for (Scene::Link& link : scene.links) {
      const bool is_inside = members.contains(link.from) && members.contains(link.to);
      if (is_inside && links != MarkedSet::Links::none) link.ink = ink;
    }
    if (links == MarkedSet::Links::own_order) add_shortcuts(scene, poset, members, ink);
    if (meaning.empty() || members.empty()) continue;
    legend.y -= 1.5 * font_size;
    scene.strokes.push_back({legend, legend + Point{16, 0}, ink});
    scene.texts.push_back(text_from(legend + Point{22, 0}, meaning));
  }
}

}  // namespace ordo
