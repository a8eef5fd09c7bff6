#include <algorithm>

#include "ordo/mining/detail/crew.hpp"
#include "ordo/mining/detail/premise_trie.hpp"
#include "ordo/mining/detail/search.hpp"
#include "ordo/mining/tuned_rules.hpp"

// Each pseudo-intent is an intent with one more attribute, closed under the implications of smaller
// pseudo-intents; and the search for concepts tries each such set after all its subsets. So a step
// of that search which is not closed becomes a trial. Most trials fall to implications that are
// long known, which all threads can see at once. The few survivors are then tried again, one by
// one.

namespace ordo::tuned {
namespace {

using detail::Trial;

class alignas(detail::apart) Trials {
 public:
  std::size_t size() const { return sets_.size(); }
  Trial operator[](Index i) const {
    Trial trial = trials_[i];
    trial.attributes = sets_[i];
    return trial;
  }

  // Becomes the trials of the next steps, from the current one. Returns whether there are more.
  bool fill(detail::Search& search, std::size_t attribute_count) {
    constexpr std::size_t most_steps = std::size_t{1} << 13U;
    constexpr std::size_t most_attributes = std::size_t{1} << 20U;
    clear();
    std::size_t attributes = 0;  // in the trials, and in the conclusions that they may lead to
    for (Index i = 0; i < most_steps && attributes < most_attributes; ++i) {
      const detail::Step& step = search.step();
      attributes += step.support > 0 ? step.attributes.size() : attribute_count;
      if (!step.is_concept || step.seed_size < step.attributes.size()) {
        sets_.push_back(step.attributes);
        trials_.push_back({{}, step.seed_size, step.support, step.is_concept});
      }
      if (!search.advance()) return false;
    }
    return true;
  }

  void clear() {
    sets_.clear();
    trials_.clear();
  }

 private:
  IdLists sets_;
  std::vector<Trial> trials_;  // without their attributes, which move as `sets_` grows
};

bool lectically_less(Ids a, Ids b) {
  const auto [in_a, in_b] = std::ranges::mismatch(a, b);
  return in_b != b.end() && (in_a == a.end() || *in_b < *in_a);
}

class BasisBuilder {
 public:
  BasisBuilder(const SparseContext& context, std::size_t min_support, const Options& options)
      : context_(context),
        search_(context, {min_support, options, true}),
        columns_(context),
        extent_of_(columns_),
        trie_(columns_, context.attributes().size()),
        crew_(options.threads),
        saturators_(crew_.size(), {trie_, context.attributes().size()}) {
    has_more_steps_ = waiting_.fill(search_, context_.attributes().size());
  }

  bool is_done() const { return !has_more_steps_ && waiting_.size() == 0; }

  // The implications from the next trials, which last until the next call.
  std::vector<ListedRule> next_run() {
    std::swap(current_, waiting_);
    sift_and_search_on();
    found_.clear();
    supports_.clear();
    for (const Index i : indices(current_.size())) {
      if (is_hopeful_[i] != 0 && saturators_[0].survives(current_[i])) accept(saturators_[0].set());
    }
    std::vector<ListedRule> run;
    for (const Index i : indices(supports_.size()))
      run.push_back({found_[2 * i], found_[2 * i + 1], supports_[i], supports_[i]});
    std::ranges::sort(run, lectically_less, &ListedRule::premise);
    return run;
  }

 private:
  void sift_and_search_on() {
    constexpr std::size_t slice = 256;
    waiting_.clear();
    is_hopeful_.assign(current_.size(), 1);
    const std::size_t slices = crew_.size() > 1 ? current_.size() / slice : 0;
    crew_.share(1 + slices, [&](Index task, Index worker) {
      if (task == 0) {
        has_more_steps_ = has_more_steps_ && waiting_.fill(search_, context_.attributes().size());
        return;
      }
      for (const Index i : indices((task - 1) * slice, task * slice))
        is_hopeful_[i] = saturators_[worker].survives(current_[i]) ? 1 : 0;
    });
  }

  void accept(Ids saturated) {
    std::vector<Id> premise(saturated.begin(), saturated.end());
    std::ranges::sort(premise);
    const Ids extent = extent_of_(premise);
    const std::vector<Id> conclusion = shared_beyond(extent, premise);
    if (conclusion.empty()) return;  // the saturated set is an intent
    trie_.add(premise, conclusion, extent.size());
    found_.push_back(premise);
    found_.push_back(conclusion);
    supports_.push_back(extent.size());
  }

  std::vector<Id> shared_beyond(Ids extent, Ids premise) const {
    std::vector<Id> shared;
    if (extent.empty()) {
      std::ranges::set_difference(context_.attributes(), premise, std::back_inserter(shared));
      return shared;
    }
    std::ranges::set_difference(context_.rows()[extent.front()], premise,
                                std::back_inserter(shared));
    std::erase_if(shared, [&](Id m) {
      return !std::ranges::all_of(extent, [&](Id g) { return columns_.has(g, m); });
    });
    return shared;
  }

  const SparseContext& context_;
  detail::Search search_;
  bool has_more_steps_ = true;
  detail::Columns columns_;
  detail::ExtentFinder extent_of_;
  detail::PremiseTrie trie_;
  detail::Crew crew_;
  std::vector<detail::Saturator> saturators_;
  Trials current_, waiting_;
  std::vector<std::uint8_t> is_hopeful_;  // not bool, whose neighbours share a word between threads
  IdLists found_;                         // a premise, its conclusion, the next premise, ...
  std::vector<std::size_t> supports_;
};

}  // namespace

Stream<ListedRule> canonical_basis(SparseContext context, Options options) {
  return tuned::exact_rules(std::move(context), 0, options);
}

Stream<ListedRule> exact_rules(SparseContext context, std::size_t min_support, Options options) {
  if (context.objects().size() < min_support) co_return;
  // On the heap, since the frame of a coroutine is not aligned beyond the usual.
  const auto builder = std::make_unique<BasisBuilder>(context, min_support, options);
  while (!builder->is_done()) {
    for (const ListedRule& rule : builder->next_run()) co_yield rule;
  }
}

}  // namespace ordo::tuned
