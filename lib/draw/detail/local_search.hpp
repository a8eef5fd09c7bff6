#pragma once

#include "ordo/draw/geometry.hpp"

// Effort is counted in moves and never timed, and the random numbers have a fixed seed, so the
// result does not depend on the machine.

namespace ordo {

/// What may happen to a circle.
enum class Freedom {
  swap,      ///< it trades places with another at its height
  sideways,  ///< that, or it slides at its height
  anywhere,  ///< that, or it goes wherever its edges still rise
};

/// The diagram after a search for a lower cost, as Sketch counts it. A move that loses less than a
/// threshold is kept too; the threshold starts at `boldness` and sinks to 0.
/// Requires rising edges. The time has a fixed bound, beyond O(n + e).
Diagram improved(Diagram diagram, Freedom freedom, double boldness);

/// The diagram with circles moved a little off the grid where an edge still runs through them.
/// Requires rising edges. O((n + e)²).
Diagram cleared(Diagram diagram);

/// The same with a longer search, and at almost any price in crossings.
Diagram cleared_at_any_price(Diagram diagram);

}  // namespace ordo
