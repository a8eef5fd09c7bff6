#include <fmt/format.h>

#include "checker/cli/commands.hpp"
#include "ordo/draw/hasse.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/read.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

struct DrawCall {
  std::string file;
  std::string output;
  ReadOptions reading;
  std::optional<std::size_t> min_support;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A poset or a context");
    arguments.required("-o,--output", output, "The picture to write: .svg, .png, .pdf or .dot");
    arguments.number("--min-support", min_support, "Only the concepts with at least N objects");
    arguments.reading(reading);
  }

  Scene scene(const Poset& poset) const {
    if (poset.size() > max_diagram_size) {
      throw InputError(
          file, fmt::format("a diagram of over {} elements cannot be read", max_diagram_size));
    }
    return hasse_scene(poset);
  }

  Scene scene(const Context& context) const {
    std::vector<Concept> found;
    for (const Concept& next : concepts(context, min_support.value_or(0))) {
      found.push_back(next);
      if (found.size() <= max_diagram_size) continue;
      throw InputError(file, fmt::format("a diagram of over {} concepts cannot be read; draw the "
                                         "top of the lattice with --min-support N",
                                         max_diagram_size));
    }
    return lattice_scene(ConceptLattice(context, std::move(found)));
  }

  Status run() const {
    const std::string format = extension_of(output);
    if (format != "svg" && format != "png" && format != "pdf" && format != "dot") {
      throw InputError(output, "a picture's name must end in .svg, .png, .pdf or .dot");
    }
    const auto draw = [&](const auto& structure) { return render(scene(structure), format); };
    write_file(output, std::visit(draw, read_structure(file, reading)));
    return done;
  }
};

}  // namespace

Command draw_command() {
  return command<DrawCall>(
      "draw", "Draw a poset, or the concept lattice of a context",
      {"ordo draw shapes.cxt -o shapes.svg", "ordo draw tasks.poset -o tasks.pdf"});
}

}  // namespace ordo::cli
