#pragma once

#include "ordo/draw/geometry.hpp"

namespace ordo {

/// What it costs that an edge passes a circle's centre at some distance.
struct GrazePrices {
  double radius;       ///< at this distance or less it costs `breach`
  double comfortable;  ///< from `radius` to here the price sinks from `graze` to 0
  double breach, graze;
};

/// Segments, kept so that one question is put to four at a time. A layout asks millions, and their
/// answers are too irregular for a processor to guess, so there is no branch on any of them.
/// Floats are exact on the grid of a layout. Each question is O(size).
class SegmentTable {
 public:
  /// All the segments start far out of the way. O(size).
  explicit SegmentTable(std::size_t size);

  /// Requires i < size. A point is a segment from itself to itself. O(1).
  void set(Index i, Point from, Point to);

  /// How many of the segments cross this one, as segments_cross has it.
  std::size_t crossings_with(Point from, Point to) const;

  /// The price of the segments passing this centre; those that end at it are free.
  double grazes_of_centre(Point centre, const GrazePrices& prices) const;

  /// The price of this segment passing the starts of those in the table; its own ends are free.
  double grazes_of_edge(Point from, Point to, const GrazePrices& prices) const;

  /// Four numbers, on which arithmetic works lane by lane. GCC and Clang both have this.
  using Lanes = float __attribute__((vector_size(16)));
  struct Block {
    Lanes x, y, dx, dy, inverse_square;  ///< start, extent, and 1 / length² or 0
  };

 private:
  std::vector<Block> blocks_;
};

}  // namespace ordo
