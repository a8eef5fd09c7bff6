#include "checker/cli/commands.hpp"
#include "checker/cli/listing.hpp"
#include "checker/cli/support_option.hpp"
#include "ordo/io/read.hpp"
#include "ordo/mining/association_rules.hpp"

namespace ordo::cli {
namespace {

Stream<AssociationRule> both_bases(Context context, RuleThresholds thresholds) {
  for (const AssociationRule& rule : exact_rules(context, thresholds.min_support)) co_yield rule;
  for (const AssociationRule& rule : luxenburger_basis(context, thresholds)) co_yield rule;
}

struct RulesCall {
  std::string file;
  ReadOptions reading;
  ListingOptions listing;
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
    arguments.reading(reading);
  }

  Stream<AssociationRule> rules(const Context& context) const {
    const RuleThresholds thresholds{min_support.objects_of(context, 1),
                                    read_share(min_confidence, "--min-confidence")};
    if (kind == "exact") return exact_rules(context, thresholds.min_support);
    if (kind == "luxenburger") return luxenburger_basis(context, thresholds);
    return kind == "all" ? all_rules(context, thresholds) : both_bases(context, thresholds);
  }

  Status run() const {
    Stream<AssociationRule> found = rules(read_context(file, reading));
    Listing("rule", listing).list(std::move(found));
    return done;
  }
};

}  // namespace

Command rules_command() {
  return command<RulesCall>("rules", "List association rules, with their support and confidence",
                            {"ordo rules baskets.dat --min-support 5% --min-confidence 0.8"});
}

}  // namespace ordo::cli
