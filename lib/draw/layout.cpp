#include "ordo/draw/layout.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "ordo/draw/detail/additive_layout.hpp"
#include "ordo/draw/detail/layered_layout.hpp"
#include "ordo/draw/detail/local_search.hpp"
#include "ordo/draw/detail/realizer_layout.hpp"
#include "ordo/draw/detail/sketch.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/posets/chains.hpp"

namespace ordo {
namespace {

// A reader sees a perfect symmetry at once, and forgives it a few crossings.
double discount_for_symmetry(const std::vector<Point>& centres) {
  const bool is_symmetric = std::ranges::all_of(centres, [&](Point p) {
    return std::ranges::count(centres, Point{-p.x, p.y}) > 0;
  });
  return is_symmetric ? 0.85 : 1;
}

// A candidate with a breach loses to any without one. Of equals, the first is taken.
Diagram most_readable(const std::vector<Diagram>& candidates) {
  std::vector<std::pair<bool, double>> marks;
  for (const Diagram& candidate : candidates) {
    const Sketch sketch(candidate);
    const double cost = sketch.cost() * discount_for_symmetry(sketch.diagram().centres);
    marks.emplace_back(!breaches(sketch.diagram()).empty(), std::round(100 * cost));
  }
  const auto best = static_cast<Index>(std::ranges::min_element(marks) - marks.begin());
  return Sketch(candidates[best]).diagram();
}

Diagram best_layered(const Poset& poset) {
  const Diagram layered = layered_diagram(poset);
  const Diagram rows = improved(in_even_rows(poset, layered), Freedom::swap, 2);
  const Diagram slid = most_readable({rows, cleared(improved(rows, Freedom::sideways, 3)),
                                      cleared(improved(layered, Freedom::sideways, 3))});
  return most_readable({slid, cleared(improved(slid, Freedom::anywhere, 2))});
}

Diagram best_additive(const Poset& poset) {
  const Diagram upward = additive_diagram(poset);
  const Diagram downward = dual_additive_diagram(poset);
  return most_readable({upward, downward, cleared(improved(upward, Freedom::anywhere, 1.5)),
                        cleared(improved(downward, Freedom::anywhere, 1.5))});
}

Diagram best_from_realizer(const Poset& poset) {
  const Diagram diagram = realizer_diagram(poset);
  return most_readable({diagram, cleared(improved(diagram, Freedom::anywhere, 3))});
}

Diagram best_by(const Poset& poset, LayoutMethod method) {
  switch (method) {
    case LayoutMethod::layered: return best_layered(poset);
    case LayoutMethod::additive: return best_additive(poset);
    case LayoutMethod::realizer: return best_from_realizer(poset);
    case LayoutMethod::best: break;
  }
  const Diagram winner =
      most_readable({best_layered(poset), best_additive(poset), best_from_realizer(poset)});
  return most_readable({winner, cleared(improved(winner, Freedom::anywhere, 4))});
}

// The elements stay in the order of their names unless another order is better.
Diagram best_rows(const Poset& poset) {
  const Diagram as_named =
      in_even_rows(poset, {std::vector<Point>(poset.size()), poset.covers().pairs()});
  return most_readable({improved(as_named, Freedom::swap, 0), improved(as_named, Freedom::swap, 4),
                        improved(in_even_rows(poset, layered_diagram(poset)), Freedom::swap, 3)});
}

// Two kinds of order have a look that readers know, which is worth more than a crossing saved:
// a distributive lattice is a piece of a grid, and a small, shallow order stands in even rows.
std::optional<Diagram> customary_diagram(const Poset& poset, LayoutMethod method) {
  const auto allows = [&](LayoutMethod m) { return method == LayoutMethod::best || method == m; };
  std::optional<Diagram> diagram;
  if (allows(LayoutMethod::additive) && is_lattice(poset) && is_distributive(Lattice(poset))) {
    diagram = Sketch(symmetric_additive_diagram(poset)).diagram();
  } else if (allows(LayoutMethod::layered) && height(poset) <= 4 && poset.size() <= 16) {
    diagram = best_rows(poset);
  }
  return diagram && breaches(*diagram).empty() ? diagram : std::nullopt;
}

}  // namespace

Diagram lay_out(const Poset& poset, LayoutMethod method) {
  if (poset.size() < 2) return {std::vector<Point>(poset.size()), {}};
  if (const auto customary = customary_diagram(poset, method)) return *customary;
  return cleared_at_any_price(best_by(poset, method));
}

}  // namespace ordo
