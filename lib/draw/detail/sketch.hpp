#pragma once

#include <array>

#include "ordo/draw/detail/segment_table.hpp"

namespace ordo {

/// A diagram in the making, with the price of all that makes it hard to read: crossings, edges
/// that graze circles, many slopes, long or flat edges, and a lack of symmetry. One crossing costs
/// 1. The centres lie on a grid where neighbours are about 2 apart, and the mirror is at x = 0.
class Sketch {
 public:
  /// Centres the diagram on the mirror. A breach costs `strictness` times its usual price.
  /// Requires rising edges. O(n + e).
  explicit Sketch(Diagram diagram, double strictness = 1);

  const Diagram& diagram() const { return diagram_; }
  /// The positions in `diagram().edges` of the edges at a node. O(1).
  const std::vector<Index>& edges_at(Index node) const { return edges_at_[node]; }

  /// The price of the whole. O((n + e)²).
  double cost() const;

  /// The part of the price that a move of this node can change. O(d (n + e)) for its d edges.
  double cost_at(Index node) const;

  /// Requires that the node's edges still rise afterwards. O(d).
  void move(Index node, Point to);

 private:
  /// Counts how often each value is used. Its price, the sum of the square roots of the counts,
  /// falls whenever a rare value gives way to a common one, and not only when one disappears.
  class Variety {
   public:
    void count(double value, int change);
    double price() const { return price_; }

   private:
    std::array<int, 256> uses_{};  // whole values, which wrap around
    double price_ = 0;
  };

  void tally(Index node, int change);
  double variety_cost() const;
  double edge_cost(Index edge, double crossing_price) const;

  Diagram diagram_;
  std::vector<std::vector<Index>> edges_at_;
  SegmentTable circles_, edges_;
  GrazePrices graze_prices_{};
  Variety slopes_, heights_;
};

}  // namespace ordo
