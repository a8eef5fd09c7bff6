#include "checker/cli/commands.hpp"
#include "checker/cli/listing.hpp"
#include "checker/cli/mining_text.hpp"
#include "checker/cli/output.hpp"
#include "ordo/io/read.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

struct DependenciesCall {
  std::string file;
  ReadOptions reading;
  ListingOptions listing;
  std::string kind = "canonical";

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A table of values, with a header");
    arguments.choice("--kind", kind, {"canonical", "direct"},
                     "The fewest dependencies (the default), or those with minimal left sides");
    listing.declare(arguments);
    arguments.reading(reading);
  }

  Status run() const {
    const ManyValuedContext table = read_many_valued(file, reading);
    if (!reading.row_names && table.objects() != Objects::numbered(table.objects().size())) {
      tell("the first column is taken to name the rows; --no-row-names makes it an attribute");
    }
    if (const Decision<Pair> complete = is_complete(table); !complete) {
      tell("some cells under " + excerpt(table.attributes().name(complete.witness().second)) +
           " are empty; two empty cells count as equal");
    }
    Listing watched("dependency", listing);
    const SparseContext agreements = distinct_agreements(table);
    watched.list(
        kind == "direct" ? tuned::direct_basis(agreements) : tuned::canonical_basis(agreements),
        std::bind_front(&MiningText::add_implication, MiningText(agreements)));
    return done;
  }
};

}  // namespace

Command dependencies_command() {
  return command<DependenciesCall>("dependencies",
                                   "List a basis of the functional dependencies of a table",
                                   {"ordo dependencies timetable.csv"});
}

}  // namespace ordo::cli
