#pragma once

#include "ordo/draw/labels.hpp"
#include "ordo/draw/scene.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/posets/poset.hpp"

// Order diagrams (Definition 3.8). In each scene, node i is element i, and the links are the
// covers. The time is that of the layout and of placing the labels.

namespace ordo {

/// A diagram with more circles than this is past reading.
inline constexpr std::size_t max_diagram_size = 1000;

/// The diagram of a poset, each element named beside its circle.
Scene hasse_scene(const Poset& poset);

/// The diagram of a concept lattice with reduced labels: each attribute above the greatest concept
/// that has it, each object below the least concept that holds it.
Scene lattice_scene(const ConceptLattice& lattice);

/// Gives each group of nodes a colour, with the links inside it. Requires subsets of the nodes.
/// O(k (n + e)) for k groups.
void highlight(Scene& scene, const std::vector<ElementSet>& groups);

/// The circles and links of such a scene. O(n + e).
Diagram diagram_of(const Scene& scene);

}  // namespace ordo
