#include "checker/cli/commands.hpp"
#include "checker/cli/listing.hpp"
#include "checker/cli/mining_text.hpp"
#include "checker/cli/support_option.hpp"
#include "checker/cli/threads_option.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

Stream<tuned::ListedRule> rules_of_kind(std::string kind, SparseContext context,
                                        RuleThresholds thresholds, tuned::Options options) {
  if (kind == "all") {
    for (const auto& rule : tuned::all_rules(context, thresholds, options)) co_yield rule;
  }
  if (kind == "basis" || kind == "exact") {
    for (const auto& rule : tuned::exact_rules(context, thresholds.min_support, options))
      co_yield rule;
  }
  if (kind == "basis" || kind == "luxenburger") {
    for (const auto& rule : tuned::luxenburger_basis(context, thresholds, options)) co_yield rule;
  }
}

struct RulesCall {
  std::string file;
  ReadOptions reading;
  ListingOptions listing;
  ThreadsOption threads;
  SupportOption min_support;
  std::string min_confidence = "0";
  std::string kind = "basis";

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context");
    min_support.declare(arguments);
    arguments.optional("--min-confidence", min_confidence,
                       "Only rules that hold this often: 0.75 or 75%");
    arguments.choice("--kind", kind, {"basis", "exact", "luxenburger", "all"},
                     "By default the basis: the exact rules, then Luxenburger's");
    listing.declare(arguments);
    threads.declare(arguments);
    arguments.reading(reading);
  }

  Status run() const {
    const double confidence = read_share(min_confidence, "--min-confidence");
    const SparseContext context = read_sparse_context(file, reading);
    const RuleThresholds thresholds{min_support.out_of(context.objects(), 1), confidence};
    Listing("rule", listing)
        .list(rules_of_kind(kind, context, thresholds, threads.options()),
              std::bind_front(&MiningText::add_rule, MiningText(context)));
    return done;
  }
};

}  // namespace

Command rules_command() {
  return command<RulesCall>("rules", "List association rules, with their support and confidence",
                            {"ordo rules baskets.dat --min-support 5% --min-confidence 0.8"});
}

}  // namespace ordo::cli
