#include "ordo/mining/detail/premise_trie.hpp"

#include <algorithm>

namespace ordo::tuned::detail {

void PremiseTrie::add(Ids premise, Ids conclusion, std::size_t support) {
  std::vector<Id> path(premise.begin(), premise.end());
  std::ranges::sort(path, std::greater(), [&](Id m) { return columns_->rank(m); });
  Id at = root;
  for (const Id m : path) at = child(at, m);
  nodes_[at].implication = static_cast<Id>(premises_.size());
  premises_.push_back(path);
  conclusions_.push_back(support > 0 ? conclusion : Ids());
  supports_.push_back(static_cast<Id>(support));
}

Id PremiseTrie::child(Id parent, Id attribute) {
  const Id fresh = static_cast<Id>(nodes_.size());
  if (parent == root) {
    if (first_nodes_[attribute] != none) return first_nodes_[attribute];
    first_nodes_[attribute] = fresh;
  } else {
    for (const Edge& edge : nodes_[parent].edges) {
      if (edge.attribute == attribute) return edge.node;
    }
    nodes_[parent].edges.push_back({attribute, fresh});
  }
  nodes_.emplace_back();
  return fresh;
}

bool Saturator::survives(const Trial& trial) {
  const Ids seed = trial.attributes.first(trial.seed_size);
  set_.assign(seed.begin(), seed.end());
  support_ = trial.support;
  intent_size_ = trial.is_concept ? trial.attributes.size() : 0;
  for (const Id m : trial.attributes) states_[m] = allowed;
  for (const Id m : seed) states_[m] = present;
  const bool is_alive = seed.empty() || saturate();  // the empty set is tried before all others
  for (const Id m : trial.attributes) states_[m] = barred;
  return is_alive;
}

bool Saturator::saturate() {
  // Trials that follow each other are alike, and often fall to the same implication.
  Id& last_blow = last_blow_[set_.back()];
  const auto is_present = [&](Id m) { return states_[m] == present; };
  if (last_blow != PremiseTrie::none &&
      std::ranges::all_of(trie_->premise(last_blow), is_present) && !apply(last_blow))
    return false;

  for (std::size_t size_before = 0; size_before < set_.size();) {
    size_before = set_.size();
    for (const Index i : indices_downward(size_before)) {
      const Id node = trie_->first_node(set_[i]);
      if (node == PremiseTrie::none || apply_below(node)) continue;
      last_blow = blow_;
      return false;
    }
  }
  return true;
}

// These two return whether the trial is still alive.
bool Saturator::apply_below(Id node) {
  for (waiting_.assign(1, node); !waiting_.empty();) {
    const auto& [edges, implication] = trie_->node(waiting_.back());
    waiting_.pop_back();
    if (implication != PremiseTrie::none && !apply(implication)) return false;
    for (const PremiseTrie::Edge& edge : edges) {
      if (states_[edge.attribute] == present) waiting_.push_back(edge.node);
    }
  }
  return true;
}

bool Saturator::apply(Id implication) {
  blow_ = implication;
  if (trie_->support(implication) == support_) return false;  // the same objects, the same closure
  for (const Id m : trie_->conclusion(implication)) {
    if (states_[m] == barred) return false;
    if (states_[m] == allowed) set_.push_back(m);
    states_[m] = present;
  }
  return set_.size() != intent_size_;
}

}  // namespace ordo::tuned::detail
