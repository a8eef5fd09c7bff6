#pragma once

#include "ordo/draw/film.hpp"
#include "ordo/fca/armstrong.hpp"
#include "ordo/posets/poset.hpp"

// The book's algorithms at work, as their observers see them. Each function takes the time of its
// algorithm, and of a layout. The last frame of a film is the whole picture.

namespace ordo {

/// The tree of Close-by-One, adding objects or attributes, with ⊗ where the canonicity test fails.
/// Nodes are numbered as they are generated. None if there are over `max_film_frames`.
template <class Kind>
std::optional<Scene> cbo_tree_scene(const Context& context);

/// The counters of LinClosure: a row, and a frame, for each attribute that it takes.
Film lin_closure_film(const AttributeSet& start, const Implications& implications);

/// Node i is step i, with arrows from the steps that it uses.
Scene derivation_scene(const Derivation& derivation);

/// Topological sorting, on a diagram of the poset.
Film sorting_film(const Scene& diagram, const Poset& poset);

}  // namespace ordo
