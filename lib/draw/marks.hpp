#pragma once

#include "ordo/draw/scene.hpp"
#include "ordo/posets/poset.hpp"

namespace ordo {

/// Elements to show in one colour.
struct MarkedSet {
  ElementSet members;
  std::string legend = {};  ///< what the colour means; may be empty
  enum class Links {
    none,
    covers,     ///< the edges of the diagram between members
    own_order,  ///< those, and a dashed line for each other cover of the order on the members
  } links = Links::covers;
};

/// Colours the sets in a diagram of the poset, and writes their legends under it.
/// Requires subsets of the poset. O(k n³) for k sets.
void highlight(Scene& scene, const Poset& poset, const std::vector<MarkedSet>& sets);

}  // namespace ordo
