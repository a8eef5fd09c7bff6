#include "checker/cli/picture.hpp"

#include "ordo/io/files.hpp"
#include "ordo/io/input_error.hpp"

namespace ordo::cli {

void check_picture_name(const std::string& path) {
  const std::string format = extension_of(path);
  if (format != "svg" && format != "png" && format != "pdf" && format != "dot") {
    throw InputError(path, "a picture's name must end in .svg, .png, .pdf or .dot");
  }
}

void write_picture(const std::string& path, const Scene& scene) {
  write_file(path, render(scene, extension_of(path)));
}

}  // namespace ordo::cli
