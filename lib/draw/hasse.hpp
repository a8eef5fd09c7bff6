#pragma once

#include "ordo/draw/layout.hpp"
#include "ordo/draw/scene.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/posets/poset.hpp"

// Order diagrams (Definition 3.8). In each scene, node i is element i, and the solid links are the
// covers. The time is that of the layout and of placing the labels.

namespace ordo {

/// A diagram with more circles, or more edges, than this is past reading.
inline constexpr std::size_t max_diagram_size = 300;
inline constexpr std::size_t max_diagram_edges = 1500;

struct DiagramOptions {
  LayoutMethod method = LayoutMethod::best;
  /// A centre for each element, in points, to be used in place of a layout.
  std::optional<std::vector<Point>> centres = {};
  /// Whether each concept shows its whole extent and intent.
  bool full_labels = false;
};

/// The diagram of a poset, each element named beside its circle.
Scene hasse_scene(const Poset& poset, const DiagramOptions& options = {});

/// The diagram of a concept lattice. Reduced labels put each attribute above the greatest concept
/// that has it, and each object below the least concept that holds it.
Scene lattice_scene(const ConceptLattice& lattice, const DiagramOptions& options = {});

/// The circles and solid links of such a scene. O(n + e).
Diagram diagram_of(const Scene& scene);

}  // namespace ordo
