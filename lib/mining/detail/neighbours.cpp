#include "ordo/mining/detail/neighbours.hpp"

#include <algorithm>

// The closure of an intent with one more column is a neighbour exactly if each column that it adds
// has that same closure; and a column in the closure has the same one exactly if it is no commoner.

namespace ordo::tuned::detail {

NeighbourFinder::NeighbourFinder(const SparseContext& context, std::size_t min_support,
                                 const Options& options)
    : goal_{min_support, options} {
  Whole whole{list_table(context), {}};
  if (is_dense(whole.lists)) pack_rows(whole.lists, options.instructions, whole.bits);
  whole_ = std::make_shared<const Whole>(std::move(whole));
}

void NeighbourFinder::operator()(Ids extent, Ids intent, const Visit& visit) {
  const std::vector<Id>& attributes = whole_->lists.attributes;
  if (intent.size() == attributes.size()) return;
  has_neighbour_ = false;
  if (whole_->bits.words > 0) {
    gather_bits(extent);
    visit_by_bits(attributes, visit);
  } else {
    tally_.count(whole_->lists, extent);
    if (tally_.project(whole_->lists, extent, 0, goal_.least_support(), lists_)) {
      if (is_dense(lists_)) {
        pack_rows(lists_, goal_.options.instructions, bits_);
        visit_by_bits(lists_.attributes, visit);
      } else {
        visit_by_lists(visit);
      }
    }
  }
  if (has_neighbour_ || goal_.min_support > 0) return;
  gained_.clear();  // only the concept without objects is left
  for (Id m = 0; m < attributes.size(); ++m) {
    if (!std::ranges::binary_search(intent, m)) gained_.push_back(m);
  }
  visit(gained_, 0);
}

// The intent's own columns are cleared, as in a projected table.
void NeighbourFinder::gather_bits(Ids extent) {
  const BitTable& whole = whole_->bits;
  const std::size_t stride = whole.words + 1;
  bits_.words = whole.words;
  bits_.measure = whole.measure;
  bits_.row_count = extent.size();
  Word* const rows = room(bits_.rows, extent.size() * stride);
  for (const Index w : indices(stride)) {
    Word in_all = w < whole.words ? ~Word{0} : 0;
    for (const Id g : extent) in_all &= whole.rows[g * stride + w];
    for (const Index i : indices(extent.size()))
      rows[i * stride + w] = whole.rows[extent[i] * stride + w] & ~in_all;
  }
}

void NeighbourFinder::visit_by_bits(const std::vector<Id>& attributes, const Visit& visit) {
  const std::size_t words = bits_.words;
  sets_.assign(2 * words, 0);
  Word* const open = sets_.data();
  Word* const nothing = open + words;
  for (const Index w : indices(words)) {
    Word in_some = 0;
    for (const Index row : indices(bits_.row_count)) in_some |= bits_.rows[row * (words + 1) + w];
    open[w] = in_some;
  }
  find_branches(bits_, open, nothing, goal_, scratch_);

  Word* const later = nothing;  // of several equal columns, only the first is a branch
  for (const Index branch : indices_downward(bits_.branch_count)) {
    const Word* const closure = bits_.closure_of(branch);
    Word commoner = 0;
    for (const Index w : indices(words)) commoner |= closure[w] & later[w];
    insert(later, bits_.branches[branch].column);
    if (commoner != 0) continue;
    gained_.clear();
    for (const Index w : indices(words))
      for_each_member(closure[w], w, [&](Id c) { gained_.push_back(attributes[c]); });
    report(bits_.branches[branch].support, visit);
  }
}

void NeighbourFinder::visit_by_lists(const Visit& visit) {
  index_open_columns(lists_);
  supports_.assign(lists_.attributes.size(), 0);
  for (const ListTable::Row& row : lists_.rows) {
    for (const Id column : lists_.columns_of(row)) supports_[column] += row.weight;
  }
  for (const Index column : indices_downward(supports_.size())) {
    const Ids rows = lists_.holders[column];
    tally_.count(lists_, rows);
    gained_.clear();
    bool is_new_neighbour = true;
    for (const Id other : lists_.columns_of(lists_.rows[rows.front()])) {
      if (!tally_.is_in_closure(other)) continue;
      is_new_neighbour &= other >= column && supports_[other] == supports_[column];
      gained_.push_back(lists_.attributes[other]);
    }
    if (is_new_neighbour) report(supports_[column], visit);
  }
}

void NeighbourFinder::report(std::size_t support, const Visit& visit) {
  has_neighbour_ = true;
  std::ranges::sort(gained_);
  visit(gained_, support);
}

}  // namespace ordo::tuned::detail
