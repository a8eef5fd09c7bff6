#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "checker/cli/commands.hpp"
#include "checker/cli/listing.hpp"
#include "checker/cli/support_option.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

// As comments, the numbers leave each line a valid answer to the task "concepts".
void print_as_text(const ConceptLattice& lattice, Listing& listing) {
  std::vector<std::vector<Index>> above(lattice.size());
  for (const auto& [lower, upper] : lattice.covers()) above[lower].push_back(upper);
  for (const Index c : indices(lattice.size())) {
    const std::string covers =
        above[c].empty() ? "top" : fmt::format("below {}", fmt::join(above[c], ", "));
    listing.print_lines(fmt::format("{}. {}  # {}\n", c, to_string(lattice[c]), covers));
  }
}

// Piece by piece, since the whole document may be far larger than the lattice.
void print_as_json(const ConceptLattice& lattice, bool complete, Listing& listing) {
  listing.print_lines("{\"concepts\": [\n");
  for (const Index c : indices(lattice.size())) {
    const nlohmann::json entry = {{"extent", names_of(lattice[c].extent)},
                                  {"intent", names_of(lattice[c].intent)}};
    listing.print_lines("  " + entry.dump() + (c + 1 < lattice.size() ? ",\n" : "\n"));
  }
  listing.print_lines(fmt::format("], \"covers\": {}{}}}\n",
                                  nlohmann::json(lattice.covers()).dump(),
                                  complete ? "" : ", \"incomplete\": true"));
}

struct LatticeCall {
  std::string file;
  ReadOptions reading;
  SupportOption min_support;
  ListingOptions limits;
  bool json = false;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context");
    arguments.flag("--json", json, "Print JSON");
    min_support.declare(arguments);
    arguments.number("--limit", limits.limit, "Stop after so many concepts");
    arguments.reading(reading);
  }

  Status run() const {
    const Context context = read_context(file, reading);
    Listing listing("concept", limits);
    std::vector<Concept> found;
    bool complete = true;
    for (const Concept& next : concepts(context, min_support.objects_of(context))) {
      complete = listing.admit();
      if (!complete) break;
      found.push_back(next);
    }
    const ConceptLattice lattice(context, std::move(found));
    if (json) {
      print_as_json(lattice, complete, listing);
    } else {
      print_as_text(lattice, listing);
    }
    listing.finish();
    return done;
  }
};

}  // namespace

Command lattice_command() {
  return command<LatticeCall>("lattice",
                              "List the concepts of a context from the top down, with their covers",
                              {"ordo lattice shapes.cxt", "ordo lattice shapes.cxt --json"});
}

}  // namespace ordo::cli
