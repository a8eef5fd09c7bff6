#pragma once

#include <string>

#include "ordo/draw/scene.hpp"
#include "ordo/io/structure.hpp"

namespace ordo::cli {

/// Throws InputError unless the name's extension is that of a picture. Call it before the work.
void check_picture_name(const std::string& path);

/// The usual picture of a small structure. The time is that of its layout.
Scene scene_of(const Structure& structure);

/// Writes the scene in the format that the name's extension says. Linear in the scene.
void write_picture(const std::string& path, const Scene& scene);

}  // namespace ordo::cli
