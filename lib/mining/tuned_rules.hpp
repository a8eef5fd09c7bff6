#pragma once

#include "ordo/core/stream.hpp"
#include "ordo/fca/sparse_context.hpp"
#include "ordo/mining/association_rules.hpp"
#include "ordo/mining/options.hpp"

namespace ordo::tuned {

/// A rule as two increasing, disjoint lists, which last until its stream goes on.
struct ListedRule {
  static constexpr bool is_borrowed = true;

  Ids premise, conclusion;
  std::size_t support;          ///< objects with the premise and the conclusion
  std::size_t premise_support;  ///< objects with the premise
};

/// The same rule, to keep. O(|M|).
AssociationRule as_rule(const SparseContext& context, const ListedRule& listed);

// Each function gives what its namesake in `ordo` gives, in an order of its own.

/// The implications come in runs, each in lectic order, and up to 13 attributes there is just one.
/// The time is that of finding the concepts, and of up to |M| closures under the basis for each.
/// The memory is that of the context and the basis.
Stream<ListedRule> canonical_basis(SparseContext context, Options options = {});
Stream<ListedRule> exact_rules(SparseContext context, std::size_t min_support,
                               Options options = {});

/// O(|G| |M|) for each minimal generator, on one thread; the first skips many of them. Both hold
/// the context as a matrix, and none of their output.
Stream<ListedRule> direct_basis(SparseContext context, Options options = {});
Stream<ListedRule> generator_basis(SparseContext context, Options options = {});

/// It holds the frequent sets, which cost O(|G| |M|) each to find, on one thread. A rule of k
/// attributes then costs O(k² log |M|).
Stream<ListedRule> all_rules(SparseContext context, RuleThresholds thresholds,
                             Options options = {});

/// For each frequent concept: O(|M|) for each cross in the rows of its extent. The memory does not
/// depend on the number of rules.
Stream<ListedRule> luxenburger_basis(SparseContext context, RuleThresholds thresholds,
                                     Options options = {});

}  // namespace ordo::tuned
