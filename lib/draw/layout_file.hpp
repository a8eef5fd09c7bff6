#pragma once

#include "ordo/draw/scene.hpp"
#include "ordo/io/document.hpp"

// The JSON of positions, which docs/figures.md describes.

namespace ordo {

/// The nodes, solid links and labels of a scene, one on a line. Linear in the scene.
std::string format_layout(const Scene& scene);

/// The centre, in points, that the file gives to each of these names. Nodes without names are taken
/// in order. Throws InputError. O(n²).
std::vector<Point> parse_layout(const Document& document, const std::vector<std::string>& names);

}  // namespace ordo
