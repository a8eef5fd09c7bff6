#include "checker/cli/commands.hpp"
#include "checker/cli/listing.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

struct ConceptsCall {
  std::string file;
  ReadOptions reading;
  ListingOptions listing;
  std::optional<std::size_t> min_support;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context");
    listing.declare(arguments);
    arguments.number("--min-support", min_support, "Only the concepts with at least N objects");
    arguments.reading(reading);
  }

  Status run() const {
    const Context context = read_context(file, reading);
    Listing("concept", listing)
        .list(concepts(context, min_support.value_or(0)),
              [](const Concept& c) { return to_string(c); });
    return done;
  }
};

}  // namespace

Command concepts_command() {
  return command<ConceptsCall>(
      "concepts", "List the formal concepts of a context",
      {"ordo concepts shapes.cxt", "ordo concepts baskets.csv --min-support 20 --count"});
}

}  // namespace ordo::cli
