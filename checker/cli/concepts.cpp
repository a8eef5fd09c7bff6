#include "checker/cli/algorithm_choice.hpp"
#include "checker/cli/commands.hpp"
#include "checker/cli/support_option.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

struct ConceptsCall {
  std::string file;
  ReadOptions reading;
  ListingOptions listing;
  SupportOption min_support;
  std::string algorithm;
  bool trace = false;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context");
    listing.declare(arguments);
    min_support.declare(arguments);
    arguments.optional("--algorithm", algorithm, algorithm_names(checker::concept_algorithms()));
    arguments.flag("--trace", trace, "Print the algorithm's steps in place of its result");
    arguments.reading(reading);
  }

  Status run() const {
    const checker::ConceptAlgorithm chosen =
        algorithm_named(checker::concept_algorithms(), algorithm);
    const Context context = read_context(file, reading);
    const std::size_t least = min_support.objects_of(context);
    if (trace) {
      print_trace(chosen.header, listing,
                  [&](const auto& sink) { count(chosen.run(context, least, sink)); });
    } else {
      Listing("concept", listing)
          .list(algorithm.empty() ? concepts(context, least) : chosen.run(context, least, {}));
    }
    return done;
  }
};

}  // namespace

Command concepts_command() {
  return command<ConceptsCall>(
      "concepts", "List the formal concepts of a context",
      {"ordo concepts shapes.cxt", "ordo concepts baskets.dat --min-support 20 --count",
       "ordo concepts shapes --algorithm cbo --trace"});
}

}  // namespace ordo::cli
