#pragma once

#include <string>

#include "checker/classroom/figures.hpp"

namespace ordo::cli {

/// Throws InputError unless the name's extension is that of a picture. Call it before the work.
void check_picture_name(const std::string& path);

using checker::scene_of;

/// Writes the scene in the format that the name's extension says. Linear in the scene.
void write_picture(const std::string& path, const Scene& scene);

}  // namespace ordo::cli
