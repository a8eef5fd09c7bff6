#include "checker/cli/algorithm_choice.hpp"
#include "checker/cli/commands.hpp"
#include "checker/cli/mining_text.hpp"
#include "checker/cli/support_option.hpp"
#include "checker/cli/threads_option.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

struct ConceptsCall {
  std::string file;
  ReadOptions reading;
  ListingOptions listing;
  SupportOption min_support;
  ThreadsOption threads;
  std::string algorithm;
  bool trace = false;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context");
    listing.declare(arguments);
    min_support.declare(arguments);
    threads.declare(arguments);
    arguments.optional("--algorithm", algorithm, algorithm_names(checker::concept_algorithms()));
    arguments.flag("--trace", trace, "Print the algorithm's steps in place of its result");
    arguments.reading(reading);
  }

  void run_tuned() const {
    const SparseContext context = read_sparse_context(file, reading);
    const std::size_t least = min_support.out_of(context.objects());
    const tuned::Options options = threads.options();
    Listing watched("concept", listing);
    if (listing.count && !listing.limit) {
      tuned::count_concepts(context, least, options, [&](std::size_t more) { watched.add(more); });
      watched.finish();
    } else {
      watched.list(tuned::concepts(context, least, options),
                   std::bind_front(&MiningText::add_concept, MiningText(context)));
    }
  }

  void run_as_printed() const {
    const checker::ConceptAlgorithm chosen =
        algorithm_named(checker::concept_algorithms(), algorithm);
    const Context context = read_context(file, reading);
    const std::size_t least = min_support.out_of(context.objects());
    if (trace) {
      print_trace(chosen.header, listing,
                  [&](const auto& sink) { count(chosen.run(context, least, sink)); });
    } else {
      Listing("concept", listing).list(chosen.run(context, least, {}));
    }
  }

  Status run() const {
    algorithm.empty() && !trace ? run_tuned() : run_as_printed();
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
