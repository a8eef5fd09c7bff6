#include "ordo/fca/incremental_basis.hpp"

#include <algorithm>

#include "ordo/core/families.hpp"
#include "ordo/fca/implication_closure.hpp"

namespace ordo {
namespace {

// An intent or a pseudo-intent of the attributes taken in so far.
struct Preclosed {
  ObjectSet extent;
  AttributeSet set;
  AttributeSet closure;

  bool is_intent() const { return set == closure; }
};

// Takes in the attribute x. An old set is x-modified if it implies x, and x-stable if not.
class AttributeIntake {
 public:
  AttributeIntake(const Context& context, Index x) : context_(context), x_(x) {}

  // Requires each set after its own subsets, and gives them so.
  std::vector<Preclosed> update(const std::vector<Preclosed>& old) {
    for (const Preclosed& element : old) {
      if (element.extent.is_subset_of(context_.extent_of(x_))) {
        take_modified(element);
      } else {
        take_stable(element);
      }
    }
    settle_the_doubtful();
    std::ranges::stable_sort(kept_, {},
                             [](const Preclosed& element) { return element.set.size(); });
    return kept_;
  }

  std::size_t closures() const { return closures_; }

 private:
  // It stays. If it is an intent, then with x it may be a new intent or pseudo-intent.
  void take_stable(const Preclosed& element) {
    kept_.push_back(element);
    if (!element.is_intent()) return;
    const ObjectSet extent = element.extent & context_.extent_of(x_);
    const Preclosed grown{extent, element.set.with(x_), context_.prime(extent).before(x_ + 1)};
    ++closures_;
    if (!grown.is_intent() && !is_model(grown.set, new_stable_)) return;
    if (!grown.is_intent()) new_stable_.push_back({grown.set, grown.closure});
    kept_.push_back(grown);
  }

  // The minimal sets that imply x are pseudo-intents. The others need x, and perhaps more.
  void take_modified(const Preclosed& element) {
    const AttributeSet closure = element.closure.with(x_);
    const auto is_inside = [&](const AttributeSet& smaller) {
      return smaller.is_subset_of(element.set);
    };
    if (element.is_intent()) kept_.push_back({element.extent, closure, closure});
    if (std::ranges::none_of(minimal_modified_, is_inside)) {
      minimal_modified_.push_back(element.set);
      kept_.push_back({element.extent, element.set, closure});
    } else if (!element.is_intent()) {
      doubtful_.push_back({element.extent, element.set.with(x_), closure});
    }
  }

  // Each is saturated by all the others, and stays unless that closes it.
  void settle_the_doubtful() {
    Implications all;
    for (const Preclosed& element : doubtful_) all.push_back({element.set, element.closure});
    for (const Preclosed& element : kept_) {
      if (!element.is_intent()) all.push_back({element.set, element.closure});
    }
    for (const Index i : indices(doubtful_.size())) {
      Preclosed& element = doubtful_[i];
      all[i].conclusion = element.set;  // it must not saturate itself
      element.set = simple_closure(element.set, all);
      ++closures_;
      all[i] = {element.set, element.closure};
      if (!element.is_intent()) kept_.push_back(element);
    }
  }

  const Context& context_;
  Index x_;
  std::vector<Preclosed> kept_, doubtful_;
  std::vector<AttributeSet> minimal_modified_;
  Implications new_stable_;
  std::size_t closures_ = 0;
};

}  // namespace

Implications incremental_basis(const Context& context, const Observer<IncrementalStep>& observer) {
  const AttributeSet none = context.attributes().none();
  std::vector<Preclosed> preclosed = {{context.objects().all(), none, none}};
  Implications basis;
  for (const Index x : context.attributes()) {
    AttributeIntake intake(context, x);
    preclosed = intake.update(preclosed);
    basis.clear();
    for (const Preclosed& element : preclosed) {
      if (!element.is_intent()) basis.push_back({element.set, element.closure - element.set});
    }
    std::ranges::sort(basis, lectically_less<Attribute>, &Implication::premise);
    report(observer, {x, preclosed.size() - basis.size(), intake.closures(), basis});
  }
  return basis;
}

}  // namespace ordo
