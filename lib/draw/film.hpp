#pragma once

#include "ordo/draw/scene.hpp"

// Each function is linear in its result.

namespace ordo {

/// A frame for each step of an algorithm. All have one canvas, and nothing moves between them.
using Film = std::vector<Scene>;

/// A film with more frames than this is past watching.
inline constexpr std::size_t max_film_frames = 300;

/// The nodes appear in order, `at_once` a frame, each with its links to earlier ones.
/// Requires `at_once` above 0.
Film growing(const Scene& whole, std::size_t at_once = 1);

struct NodeVisit {
  Index node;
  std::string caption;
};

/// The nodes start faint, and are coloured as they are visited. Requires nodes of the scene.
Film visiting(Scene scene, const std::vector<NodeVisit>& visits);

}  // namespace ordo
