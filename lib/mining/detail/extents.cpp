#include "ordo/mining/detail/extents.hpp"

#include <algorithm>
#include <numeric>

namespace ordo::tuned::detail {

Columns::Columns(const SparseContext& context)
    : object_count_(context.objects().size()),
      lists_(context.rows().inverted(context.attributes().size())),
      ranks_(lists_.size()) {
  std::vector<Id> commonest_first(lists_.size());
  std::iota(commonest_first.begin(), commonest_first.end(), 0);
  std::ranges::stable_sort(commonest_first, std::greater(), [&](Id m) { return list(m).size(); });
  for (Id rank = 0; rank < ranks_.size(); ++rank) ranks_[commonest_first[rank]] = rank;

  const std::size_t words = words_for(object_count_);
  if (words > 0) bit_columns_ = std::min(lists_.size(), 2 * lists_.total_length() / words);
  bits_.resize(bit_columns_ * words);
  for (const Index rank : indices(bit_columns_)) {
    for (const Id g : list(commonest_first[rank])) insert(&bits_[rank * words], g);
  }
}

Ids ExtentFinder::operator()(Ids attributes) {
  count_ = columns_->object_count();
  room(objects_, count_);
  if (attributes.empty()) {
    std::iota(objects_.begin(), objects_.end(), 0);
    return objects_;
  }
  rarest_first_.assign(attributes.begin(), attributes.end());
  const auto rank = [&](Id m) { return columns_->rank(m); };
  const Id rarest = std::ranges::max(rarest_first_, {}, rank);
  const Ids candidates = columns_->list(rarest);
  if (columns_->bits(rarest) != nullptr && 2 * candidates.size() >= words_for(count_)) {
    intersect_bits();
  } else {
    std::ranges::sort(rarest_first_, std::greater(), rank);
    std::ranges::copy(candidates, objects_.begin());
    count_ = candidates.size();
    for (const Id m : Ids(rarest_first_).subspan(1)) sift(m);
  }
  return {objects_.data(), count_};
}

void ExtentFinder::intersect_bits() {
  const std::size_t words = words_for(columns_->object_count());
  common_.assign(words, ~Word{0});
  Word* const common = common_.data();
  for (const Id m : rarest_first_) {
    const Word* const column = columns_->bits(m);
    for (Index w = 0; w < words; ++w) common[w] &= column[w];
  }
  Id* to = objects_.data();
  for (const Index w : indices(words)) for_each_member(common[w], w, [&](Id g) { *to++ = g; });
  count_ = static_cast<std::size_t>(to - objects_.data());
}

void ExtentFinder::sift(Id attribute) {
  const Word* const bits = columns_->bits(attribute);
  const Ids list = columns_->list(attribute);
  std::size_t kept = 0;
  for (const Id g : Ids(objects_.data(), count_)) {
    objects_[kept] = g;
    kept += bits != nullptr ? presence(bits, g)
                            : static_cast<Word>(std::ranges::binary_search(list, g));
  }
  count_ = kept;
}

}  // namespace ordo::tuned::detail
