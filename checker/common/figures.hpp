#pragma once

#include "checker/tasks/picture.hpp"
#include "ordo/draw/scene.hpp"

namespace ordo::checker {

/// The usual picture of a small structure. The time is that of its layout.
Scene scene_of(const Structure& structure);

/// The same with its marks. A context is drawn as a cross table.
Scene scene_of(const Picture& picture);

/// That picture as svg or pdf; nothing if the structure is too large to be read on a page. Unlike
/// the drawing library it may be called from several threads, which then take turns.
std::optional<std::string> figure_of(const Picture& picture, const std::string& format);

}  // namespace ordo::checker
