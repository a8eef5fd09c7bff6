#include <algorithm>

#include "ordo/mining/detail/extents.hpp"
#include "ordo/mining/tuned_rules.hpp"

namespace ordo::tuned {
namespace {

// Goes through the frequent sets, each after its subsets, and keeps their supports in a tree.
// A set is a path in it, from its rarest attribute to its commonest.
class FrequentSets {
 public:
  FrequentSets(const SparseContext& context, std::size_t min_support)
      : columns_(context), min_support_(min_support) {
    nodes_.push_back({0, static_cast<Id>(context.objects().size()), 1, 1});
    for (Id m = 0; m < context.attributes().size(); ++m)
      add_if_frequent(m, columns_.list(m).size());
    std::ranges::sort(nodes_.begin() + 1, nodes_.end(), {},
                      [&](const Node& node) { return columns_.rank(node.attribute); });
    nodes_[0].children_end = nodes_.size();
    path_.push_back({0, 1, {}});
  }

  Ids current() const { return set_; }

  // Goes on to the next nonempty set, if there is one.
  bool advance() {
    while (path_.back().next_child == nodes_[path_.back().node].children_end) {
      if (set_.empty()) return false;
      path_.pop_back();
      set_.pop_back();
    }
    Visit& parent = path_.back();
    const Index node = parent.next_child++;
    const Id m = nodes_[node].attribute;
    const Ids candidates = set_.empty() ? columns_.list(m) : Ids(parent.extent);
    std::vector<Id> extent;
    std::ranges::copy_if(candidates, std::back_inserter(extent), has(m));
    const Index children = nodes_.size();
    for (const Index sibling : indices(nodes_[parent.node].children_begin, node)) {
      const Id commoner = nodes_[sibling].attribute;
      add_if_frequent(commoner,
                      static_cast<std::size_t>(std::ranges::count_if(extent, has(commoner))));
    }
    nodes_[node].children_begin = children;
    nodes_[node].children_end = nodes_.size();
    path_.push_back({node, children, std::move(extent)});
    set_.push_back(m);
    return true;
  }

  // Requires a subset of the current set, in the same order.
  std::size_t support(Ids subset) const {
    const Node* node = nodes_.data();
    for (const Id m : subset) {
      node = std::ranges::lower_bound(
          nodes_.data() + node->children_begin, nodes_.data() + node->children_end,
          columns_.rank(m), {}, [&](const Node& child) { return columns_.rank(child.attribute); });
    }
    return node->support;
  }

 private:
  struct Node {
    Id attribute, support;
    Index children_begin, children_end;  // the commonest first
  };
  struct Visit {
    Index node, next_child;
    std::vector<Id> extent;
  };
  struct HasAttribute {
    const detail::Columns* columns;
    Id m;
    bool operator()(Id g) const { return columns->has(g, m); }
  };

  HasAttribute has(Id m) const { return {&columns_, m}; }

  void add_if_frequent(Id m, std::size_t support) {
    if (support >= min_support_) nodes_.push_back({m, static_cast<Id>(support), 0, 0});
  }

  detail::Columns columns_;
  std::size_t min_support_;
  std::vector<Node> nodes_;
  std::vector<Visit> path_;
  std::vector<Id> set_;
};

// Parts a set into the members at the chosen positions, which must increase, and the others.
void part(Ids set, const std::vector<Index>& chosen, std::vector<Id>& those,
          std::vector<Id>& others) {
  those.clear();
  others.clear();
  for (const Index i : indices(set.size())) {
    const bool is_chosen = those.size() < chosen.size() && chosen[those.size()] == i;
    (is_chosen ? those : others).push_back(set[i]);
  }
}

}  // namespace

Stream<ListedRule> all_rules(SparseContext context, RuleThresholds thresholds,
                             Options /*options*/) {
  thresholds.require_a_share();
  FrequentSets sets(context, thresholds.min_support);
  std::vector<Id> premise;
  std::vector<Id> conclusion;
  std::vector<Index> concluded;  // positions in the set
  while (sets.advance()) {
    const Ids set = sets.current();
    const std::size_t support = sets.support(set);
    for (Index next = 0; next < set.size() || !concluded.empty(); ++next) {
      if (next == set.size()) {
        next = concluded.back();
        concluded.pop_back();
        continue;
      }
      concluded.push_back(next);
      part(set, concluded, conclusion, premise);
      const ListedRule rule{premise, conclusion, support, sets.support(premise)};
      if (confidence(rule.support, rule.premise_support) < thresholds.min_confidence) {
        concluded.pop_back();  // concluding still more would not help
        continue;
      }
      std::ranges::sort(premise);
      std::ranges::sort(conclusion);
      co_yield rule;
    }
  }
}

}  // namespace ordo::tuned
