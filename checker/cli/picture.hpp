#pragma once

#include <string>

#include "checker/common/figures.hpp"

namespace ordo::cli {

/// Throws InputError unless the name's extension is that of a picture. Call it before the work.
void check_picture_name(const std::string& path);

/// Throws InputError if an option about looks is given for a .json file, which has none. O(1).
void refuse_for_layout(const std::string& path, const std::string& option, bool is_given);

/// The theme called light, dark or print; light for no name. Requires one of these. O(1).
Theme theme_named(const std::string& name);

using checker::scene_of;

/// Writes the scene in the format that the name's extension says. Linear in the scene.
void write_picture(const std::string& path, const Scene& scene, Theme theme = Theme::light);

/// Writes one .tex file of overlays, or else a file for each frame: a-01.svg, a-02.svg and so on
/// for a.svg. Gives the names, and warns of other files so named. Requires a frame. Linear in the
/// frames.
std::vector<std::string> write_frames(const std::string& path, const std::vector<Scene>& frames,
                                      Theme theme);

}  // namespace ordo::cli
