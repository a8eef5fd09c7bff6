#pragma once

#include "ordo/draw/scene.hpp"

namespace ordo {

/// A tikzpicture for \input, scaled to fit a slide; the file also compiles by itself. Several
/// frames become Beamer overlays. Requires a frame. O(s log s) for frames of total size s.
std::string format_tikz(const std::vector<Scene>& frames, Theme theme = Theme::light);

}  // namespace ordo
