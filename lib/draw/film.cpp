#include "ordo/draw/film.hpp"

#include "ordo/core/precondition.hpp"

namespace ordo {
namespace {

Film on_one_canvas(Film film) {
  std::vector<Point> corners;
  for (const Scene& frame : film) {
    const Box bounds = bounds_of(frame);
    const Point half{bounds.width / 2, bounds.height / 2};
    corners.insert(corners.end(), {bounds.centre - half, bounds.centre + half});
  }
  const Box canvas = bounds_of(corners);
  for (Scene& frame : film) frame.canvas = canvas;
  return film;
}

}  // namespace

Film growing(const Scene& whole, std::size_t at_once) {
  require(at_once > 0, "each frame must add a node");
  Film film;
  for (std::size_t shown = at_once; shown < whole.nodes.size(); shown += at_once) {
    Scene& frame = film.emplace_back(whole);
    frame.nodes.resize(shown);
    std::erase_if(frame.links,
                  [&](const Scene::Link& link) { return link.from >= shown || link.to >= shown; });
  }
  film.push_back(whole);
  return on_one_canvas(std::move(film));
}

Film visiting(Scene scene, const std::vector<NodeVisit>& visits) {
  for (Scene::Node& node : scene.nodes) node.ink = Ink::faint;
  for (Scene::Link& link : scene.links) link.ink = Ink::faint;
  Film film;
  for (const auto& [node, caption] : visits) {
    scene.nodes.at(node).filled = true;
    scene.nodes[node].ink = Ink::plain;
    for (Scene::Link& link : scene.links) {
      if (scene.nodes[link.from].filled && scene.nodes[link.to].filled) link.ink = Ink::plain;
    }
    Scene& frame = film.emplace_back(scene);
    frame.nodes[node].ink = Ink::second;
    add_caption(frame, caption);
  }
  if (film.empty()) film.push_back(scene);
  return on_one_canvas(std::move(film));
}

}  // namespace ordo
