#pragma once

#include <vector>

#include "ordo/draw/geometry.hpp"
#include "ordo/io/structure.hpp"

namespace ordo::checker {

/// What to draw beside a finding. It is only drawn if someone asks, so judging stays quick.
struct Picture {
  Structure structure;
  /// Elements of a poset; or objects of a context, whose rectangle with `columns` is tinted.
  std::vector<Index> marked = {};
  std::vector<Index> columns = {};
  /// Where the student has put each element of a poset; empty for a layout of our own.
  std::vector<Point> centres = {};
};

}  // namespace ordo::checker
