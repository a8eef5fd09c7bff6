#include "ordo/graphs/matching.hpp"

#include <optional>

namespace ordo {
namespace {

struct Matcher {
  const Relation& r;
  std::vector<std::optional<Index>> source_of;  // for each target
  ElementSet free_targets;
  ElementSet tried_sources, untried_targets;

  // Finds a target for `a`, if need be by finding another one for that target's present source.
  bool augment(Index a) {
    tried_sources.insert(a);
    if (r.row(a).intersects(free_targets)) return take(a, (r.row(a) & free_targets).first());
    while (r.row(a).intersects(untried_targets)) {
      const Index b = (r.row(a) & untried_targets).first();
      untried_targets.erase(b);
      if (augment(source_of[b].value())) return take(a, b);
    }
    return false;
  }

  bool take(Index a, Index b) {
    source_of[b] = a;
    free_targets.erase(b);
    return true;
  }
};

}  // namespace

Matching maximum_matching(const Relation& r) {
  Matcher matcher{
      r, std::vector<std::optional<Index>>(r.target().size()), r.target().all(), {}, {}};
  // What a failed search has visited can never help again, and in the end shows the cover.
  ElementSet dead_sources = r.source().none();
  ElementSet live_targets = r.target().all();
  for (const Index a : r.source()) {
    matcher.tried_sources = dead_sources;
    matcher.untried_targets = live_targets;
    if (matcher.augment(a)) continue;
    dead_sources = matcher.tried_sources;
    live_targets = matcher.untried_targets;
  }
  Matching matching{{}, ~dead_sources, ~live_targets};
  for (const Index b : ~matcher.free_targets)
    matching.pairs.emplace_back(matcher.source_of[b].value(), b);
  return matching;
}

}  // namespace ordo
