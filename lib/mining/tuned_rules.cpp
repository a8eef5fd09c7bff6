#include "ordo/mining/tuned_rules.hpp"

#include <array>

#include "ordo/mining/detail/extents.hpp"
#include "ordo/mining/detail/neighbours.hpp"
#include "ordo/mining/detail/parcels.hpp"

namespace ordo::tuned {

AssociationRule as_rule(const SparseContext& context, const ListedRule& listed) {
  return {{as_set(context.attributes(), listed.premise),
           as_set(context.attributes(), listed.conclusion)},
          listed.support,
          listed.premise_support};
}

Stream<ListedRule> luxenburger_basis(SparseContext context, RuleThresholds thresholds,
                                     Options options) {
  thresholds.require_a_share();
  const detail::Columns columns(context);
  const detail::Work list_rules =
      [thresholds, extent_of = detail::ExtentFinder(columns),
       neighbours = detail::NeighbourFinder(context, thresholds.min_support, options)](
          Ids intent, IdLists& results) mutable {
        const Ids extent = extent_of(intent);
        neighbours(extent, intent, [&](Ids gained, std::size_t support) {
          if (confidence(support, extent.size()) < thresholds.min_confidence) return;
          results.push_back(intent);
          results.push_back(gained);
          results.push_back(std::array{static_cast<Id>(support), static_cast<Id>(extent.size())});
        });
      };
  for (const IdLists& parts :
       detail::in_parcels(detail::intents(context, thresholds.min_support, options),
                          options.threads, list_rules)) {
    for (Index i = 0; i < parts.size(); i += 3) {
      const ListedRule rule{parts[i], parts[i + 1], parts[i + 2][0], parts[i + 2][1]};
      co_yield rule;
    }
  }
}

}  // namespace ordo::tuned
