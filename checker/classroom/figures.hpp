#pragma once

#include "ordo/draw/scene.hpp"
#include "ordo/io/structure.hpp"

namespace ordo::checker {

/// The usual picture of a small structure. The time is that of its layout.
Scene scene_of(const Structure& structure);

/// That picture as svg or pdf; nothing if the structure is too large to be read on a page. Unlike
/// the drawing library it may be called from several threads, which then take turns.
std::optional<std::string> figure_of(const Structure& structure, const std::string& format);

}  // namespace ordo::checker
