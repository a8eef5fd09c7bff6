#include "checker/cli/picture.hpp"

#include <set>

#include <fmt/format.h>

#include "ordo/draw/layout_file.hpp"
#include "ordo/draw/tikz.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/input_error.hpp"

namespace ordo::cli {

void check_picture_name(const std::string& path) {
  const std::set<std::string> formats = {"svg", "png", "pdf", "tex", "dot", "json"};
  if (!formats.contains(extension_of(path))) {
    throw InputError(path, "a picture's name must end in .svg, .png, .pdf, .tex, .dot or .json");
  }
}

Theme theme_named(const std::string& name) {
  if (name == "dark") return Theme::dark;
  return name == "print" ? Theme::print : Theme::light;
}

void write_picture(const std::string& path, const Scene& scene, Theme theme) {
  const std::string format = extension_of(path);
  if (format == "json") {
    write_file(path, format_layout(scene));
  } else {
    write_file(path, format == "tex" ? format_tikz({scene}, theme) : render(scene, format, theme));
  }
}

std::vector<std::string> write_frames(const std::string& path, const std::vector<Scene>& frames,
                                      Theme theme) {
  if (extension_of(path) == "tex") {
    write_file(path, format_tikz(frames, theme));
    return {path};
  }
  const std::size_t dot = path.rfind('.');
  const std::size_t digits = std::max<std::size_t>(2, std::to_string(frames.size()).size());
  std::vector<std::string> names;
  for (const Scene& frame : frames) {
    names.push_back(fmt::format("{}-{:0{}}{}", path.substr(0, dot), names.size() + 1, digits,
                                path.substr(dot)));
    write_picture(names.back(), frame, theme);
  }
  return names;
}

}  // namespace ordo::cli
