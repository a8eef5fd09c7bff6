#include "checker/cli/picture.hpp"

#include <filesystem>
#include <set>

#include <fmt/format.h>

#include "checker/cli/output.hpp"
#include "ordo/draw/layout_file.hpp"
#include "ordo/draw/tikz.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

// A slide show that takes every numbered file would end on the frames of an earlier run.
void warn_of_other_frames(const std::filesystem::path& path,
                          const std::vector<std::string>& written) {
  const std::string start = path.stem().string() + '-';
  std::set<std::string> others;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(path.parent_path() / ".", ignored)) {
    const std::string stem = entry.path().stem();
    if (entry.path().extension() == path.extension() && stem.starts_with(start) &&
        stem.size() >= start.size() + 2 && whole_number(stem.substr(start.size())))
      others.insert(entry.path().filename());
  }
  for (const std::string& name : written) others.erase(std::filesystem::path(name).filename());
  if (others.empty()) return;
  tell(fmt::format("warning: {} left as found, and no part of this run: {}{}",
                   counted(others.size(), "numbered file") + (others.size() == 1 ? " is" : " are"),
                   *others.begin(), others.size() == 1 ? "" : " to " + *others.rbegin()));
}

}  // namespace

void check_picture_name(const std::string& path) {
  const std::set<std::string> formats = {"svg", "png", "pdf", "tex", "dot", "json"};
  if (!formats.contains(extension_of(path))) {
    throw InputError(path, "a picture's name must end in .svg, .png, .pdf, .tex, .dot or .json");
  }
}

void refuse_for_layout(const std::string& path, const std::string& option, bool is_given) {
  if (is_given && extension_of(path) == "json")
    throw InputError(option + " does not apply to a .json file, which holds only the layout");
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
  warn_of_other_frames(path, names);
  return names;
}

}  // namespace ordo::cli
