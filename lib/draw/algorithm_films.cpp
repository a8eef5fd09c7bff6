#include "ordo/draw/algorithm_films.hpp"

#include <array>

#include "ordo/draw/networks.hpp"
#include "ordo/draw/tables.hpp"
#include "ordo/fca/close_by_one.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/posets/linear_extensions.hpp"

namespace ordo {
namespace {

template <class Kind>
std::string set_label(const Set<Kind>& set) {
  return set.empty() ? "∅" : wrapped('{' + joined(names_of(set), ", ") + '}', 110);
}

std::string arrow_label(const Implication& implication) {
  return set_label(implication.premise) + " → " + set_label(implication.conclusion);
}

Scene::Node card(const std::string& label, Ink ink, bool filled) {
  Scene::Node node = labelled_node({}, label, Scene::Shape::rectangle);
  node.ink = ink;
  node.filled = filled;
  return node;
}

template <class Kind>
Scene::Node cbo_card(const CboStep<Kind>& step) {
  const Universe<Kind>& side = step.parent.universe();
  const std::string label = "add " + side.name(step.added) + '\n' + set_label(step.generated);
  if (step.canonical) return card(label, Ink::first, true);
  const std::string& culprit = side.name((step.generated - step.parent).first());
  return card(label + "\n⊗ " + culprit + " is new", Ink::second, false);
}

}  // namespace

template <class Kind>
std::optional<Scene> cbo_tree_scene(const Context& context) {
  Scene scene;
  scene.nodes.push_back(
      card(set_label(context.closure(context.side<Kind>().none())), Ink::first, true));
  std::vector<Index> path{0};
  const Observer<CboStep<Kind>> grow = [&](const CboStep<Kind>& step) {
    path.resize(step.depth);
    scene.links.push_back(
        {path.back(), scene.nodes.size(), Ink::plain, Scene::Heads::none, !step.canonical});
    path.push_back(scene.nodes.size());
    scene.nodes.push_back(cbo_card(step));
  };
  for ([[maybe_unused]] const Concept& found : close_by_one<Kind>(context, {.observer = grow})) {
    if (scene.nodes.size() > max_film_frames) break;
  }
  if (scene.nodes.size() > max_film_frames) return std::nullopt;
  scene = laid_out_as_tree(std::move(scene));
  add_caption(scene, "⊗ the canonicity test fails");
  return scene;
}

template std::optional<Scene> cbo_tree_scene<Object>(const Context&);
template std::optional<Scene> cbo_tree_scene<Attribute>(const Context&);

Film lin_closure_film(const AttributeSet& start, const Implications& implications) {
  std::vector<std::vector<TableCell>> rows{{{"take"}}};
  for (const Implication& implication : implications) rows[0].push_back({arrow_label(implication)});
  rows[0].insert(rows[0].end(), {{"X"}, {"update"}});
  std::vector<std::size_t> before;
  lin_closure(start, implications, [&](const LinClosureStep& step) {
    std::vector<TableCell>& row = rows.emplace_back();
    row.push_back({step.taken ? start.universe().name(*step.taken) : "start"});
    for (const Index i : indices(implications.size())) {
      const bool fell = before.empty() ? step.count[i] == 0 : step.count[i] < before[i];
      const bool fires = fell && step.count[i] == 0;
      row.push_back({fires ? "0: fires" : std::to_string(step.count[i]), Ink::faint});
      if (fell) row.back().ink = fires ? Ink::second : Ink::first;
    }
    row.insert(row.end(), {{set_label(step.closure)}, {set_label(step.update)}});
    before = step.count;
  });
  Film film = growing(grid_scene(rows), rows[0].size());
  film.erase(film.begin());  // the headings alone are no step
  return film;
}

Scene derivation_scene(const Derivation& derivation) {
  constexpr std::array reasons = {"given", "rule (1)", "rule (2)", "rule (3)"};
  Scene scene;
  for (const auto& [implication, rule, from] : derivation) {
    const Index step = scene.nodes.size();
    const bool is_goal = step + 1 == derivation.size();
    const Ink ink = rule == ArmstrongRule::given ? Ink::first : Ink::plain;
    scene.nodes.push_back(
        card(arrow_label(implication) + '\n' + reasons.at(static_cast<Index>(rule)),
             is_goal ? Ink::second : ink, is_goal || is_accent(ink)));
    for (const Index used : from)
      scene.links.push_back({used, step, Ink::plain, Scene::Heads::forward});
  }
  return laid_out_as_tree(std::move(scene));
}

Film sorting_film(const Scene& diagram, const Poset& poset) {
  std::vector<NodeVisit> visits;
  topological_sort(poset, [&](const SortingStep& step) {
    visits.push_back({step.taken, std::to_string(visits.size() + 1) +
                                      ". Minimal: " + joined(names_of(step.minimal), ", ") +
                                      ". Take " + poset.name(step.taken) + '.'});
  });
  return visiting(diagram, visits);
}

}  // namespace ordo
