#include "ordo/draw/detail/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

#include "ordo/draw/detail/sketch.hpp"

namespace ordo {
namespace {

bool edges_would_rise(const Sketch& sketch, Index node, double height) {
  const Diagram& diagram = sketch.diagram();
  return std::ranges::all_of(sketch.edges_at(node), [&](Index edge) {
    const auto [lower, upper] = diagram.edges[edge];
    return node == lower ? height + 1 <= diagram.centres[upper].y
                         : diagram.centres[lower].y + 1 <= height;
  });
}

class LocalSearch {
 public:
  LocalSearch(Diagram diagram, Freedom freedom)
      : sketch_(std::move(diagram)), freedom_(freedom), room_(bounds_of(centres())) {}

  const Diagram& diagram() const { return sketch_.diagram(); }

  // Several places are tried for one node, which then needs its present cost found only once.
  void visit(Index node, double threshold) {
    try_swap(node, threshold);
    if (freedom_ == Freedom::swap) return;
    double cost = sketch_.cost_at(node);
    for (int attempt = 0; attempt < 6; ++attempt) {
      const Point from = centres()[node];
      const Point to = proposal(node);
      if (to == from || !may_stand(node, to)) continue;
      sketch_.move(node, to);
      if (const double moved = sketch_.cost_at(node); moved < cost + threshold) {
        cost = moved;
      } else {
        sketch_.move(node, from);
      }
    }
  }

 private:
  const std::vector<Point>& centres() const { return diagram().centres; }
  Index below(std::size_t bound) { return numbers_() % bound; }
  double within(std::size_t reach) {
    return static_cast<double>(below(2 * reach + 1)) - static_cast<double>(reach);
  }

  // A short step, or a place where one of the node's edges becomes a copy of some other edge.
  Point proposal(Index node) {
    const std::vector<Index>& own = sketch_.edges_at(node);
    const Point from = centres()[node];
    Point to = from + Point{within(below(3) == 0 ? 8 : 2), 0};
    if (below(3) == 0) to.y += within(2);
    if (!own.empty() && below(2) == 0) {
      const auto [lower, upper] = diagram().edges[own[below(own.size())]];
      const auto [tail, head] = diagram().edges[below(diagram().edges.size())];
      const Point copied = centres()[head] - centres()[tail];
      to = node == upper ? centres()[lower] + copied : centres()[upper] - copied;
    }
    return {to.x, freedom_ == Freedom::anywhere ? to.y : from.y};
  }

  bool may_stand(Index node, Point at) const {
    return std::abs(at.x) <= room_.width / 2 + 2 &&
           std::abs(at.y - room_.centre.y) <= room_.height / 2 &&
           edges_would_rise(sketch_, node, at.y);
  }

  double loss_by_move(Index node, Point to) {
    const double before = sketch_.cost_at(node);
    sketch_.move(node, to);
    return sketch_.cost_at(node) - before;
  }

  void try_swap(Index node, double threshold) {
    const Point here = centres()[node];
    std::vector<Index> level;
    for (const Index other : indices(centres().size())) {
      if (other != node && centres()[other].y == here.y) level.push_back(other);
    }
    if (level.empty()) return;
    const Index other = level[below(level.size())];
    const Point there = centres()[other];
    const double first_loss = loss_by_move(node, there);
    if (first_loss + loss_by_move(other, here) < threshold) return;
    sketch_.move(node, here);
    sketch_.move(other, there);
  }

  Sketch sketch_;
  Freedom freedom_;
  Box room_;
  std::mt19937 numbers_{1};
};

void nudge(Sketch& sketch, Index node, const std::vector<double>& lifts) {
  const Point start = sketch.diagram().centres[node];
  Point best = start;
  double least = sketch.cost_at(node);
  for (const double lift : lifts) {
    if (!edges_would_rise(sketch, node, start.y + lift)) continue;
    for (int quarters = -12; quarters <= 12; ++quarters) {
      const Point to = start + Point{quarters / 4.0, lift};
      sketch.move(node, to);
      if (const double cost = sketch.cost_at(node); cost < least) {
        least = cost;
        best = to;
      }
    }
  }
  sketch.move(node, best);
}

Diagram with_culprits_nudged(Sketch sketch, int rounds, const std::vector<double>& lifts) {
  for (int round = 0; round < rounds; ++round) {
    std::set<Index> culprits;
    for (const auto& [kind, first, second, third] : breaches(sketch.diagram())) {
      culprits.insert({first, second, kind == DiagramBreach::edge_through_circle ? third : first});
    }
    if (culprits.empty()) break;
    for (const Index node : culprits) nudge(sketch, node, lifts);
  }
  return sketch.diagram();
}

}  // namespace

Diagram improved(Diagram diagram, Freedom freedom, double boldness) {
  const std::size_t n = diagram.centres.size();
  if (n < 2) return diagram;
  // A round compares about size² pairs of things, and has a cost for each thing besides.
  const std::size_t effort = n > 70 ? 25'000'000 : 6'000'000;
  const std::size_t size = n + diagram.edges.size();
  const std::size_t rounds = std::min(10 * n, effort / (size * (size + 200)));
  LocalSearch search(std::move(diagram), freedom);
  for (const Index left : indices_downward(rounds)) {
    const double share = static_cast<double>(left) / static_cast<double>(rounds);
    for (const Index node : indices(n)) search.visit(node, boldness * share * share - 1e-3);
  }
  return search.diagram();
}

Diagram cleared(Diagram diagram) {
  return with_culprits_nudged(Sketch(std::move(diagram), 3), 3, {0});
}

Diagram cleared_at_any_price(Diagram diagram) {
  return with_culprits_nudged(Sketch(std::move(diagram), 50), 6,
                              {0, 0.5, -0.5, 1.25, -1.25, 2.5, -2.5});
}

}  // namespace ordo
