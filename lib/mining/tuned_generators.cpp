#include <algorithm>

#include "ordo/mining/detail/list_table.hpp"
#include "ordo/mining/tuned_rules.hpp"

// A set is a minimal generator if each member has a witness: a row that lacks that member alone.
// The search keeps the witnesses of each member beside the extent, and thins them out as the set
// grows. What they have in common also tells what the set would imply without that member.

namespace ordo::tuned {
namespace {

using detail::Word;

class GeneratorSearch {
 public:
  GeneratorSearch(const SparseContext& context, const Options& options, bool only_proper_premises)
      : only_proper_premises_(only_proper_premises) {
    const detail::ListTable lists = detail::list_table(context);
    detail::pack_rows(lists, options.instructions, table_);
    attributes_ = lists.attributes;
    everything_.resize(table_.words);
    for (const Index column : indices(attributes_.size()))
      detail::insert(everything_.data(), column);
    Node& top = nodes_.emplace_back();
    top.groups.push_back(std::vector<Id>(context.objects().begin(), context.objects().end()));
    top.open = everything_;
    examine(top);
  }

  // Goes on to the next minimal generator, if there is one.
  bool advance() {
    if (nodes_.size() == columns_.size() + 1) nodes_.emplace_back();
    for (;; columns_.pop_back()) {
      Node& node = nodes_[columns_.size()];
      if (const std::optional<Id> column = take_first(node.open)) {
        grow(node, *column, nodes_[columns_.size() + 1]);
        return true;
      }
      if (columns_.empty()) return false;
    }
  }

  // The implication of the current generator, if it belongs to the basis.
  std::optional<ListedRule> rule() {
    if (!is_wanted_) return std::nullopt;
    premise_.clear();
    for (const Id column : columns_) premise_.push_back(attributes_[column]);
    conclusion_.clear();
    for (const Index w : indices(table_.words))
      detail::for_each_member(implied_[w], w, [&](Id c) { conclusion_.push_back(attributes_[c]); });
    std::ranges::sort(premise_);
    std::ranges::sort(conclusion_);
    const std::size_t support = nodes_[columns_.size()].extent().size();
    return ListedRule{premise_, conclusion_, support, support};
  }

 private:
  struct Node {
    IdLists groups;          // the witnesses of each member, and then the extent
    std::vector<Word> open;  // the columns that are still to be added

    Ids extent() const { return groups[groups.size() - 1]; }
  };

  const Word* row(Id g) const { return table_.rows.data() + g * (table_.words + 1); }

  static bool is_empty(const std::vector<Word>& set) {
    return std::ranges::all_of(set, [](Word word) { return word == 0; });
  }

  static std::optional<Id> take_first(std::vector<Word>& set) {
    const auto word = std::ranges::find_if(set, [](Word bits) { return bits != 0; });
    if (word == set.end()) return std::nullopt;
    const auto member = (word - set.begin()) * Id{detail::word_bits} + std::countr_zero(*word);
    *word &= *word - 1;
    return static_cast<Id>(member);
  }

  Ids those_with(Ids rows, Id column, Word wanted) {
    Id* const kept = detail::room(sifted_, rows.size());
    std::size_t count = 0;
    for (const Id g : rows) {
      kept[count] = g;
      count += detail::presence(row(g), column) == wanted ? 1 : 0;
    }
    return {kept, count};
  }

  void grow(const Node& parent, Id column, Node& child) {
    child.groups.clear();
    for (const Index member : indices(columns_.size()))
      child.groups.push_back(those_with(parent.groups[member], column, 1));
    child.groups.push_back(those_with(parent.extent(), column, 0));
    child.groups.push_back(those_with(parent.extent(), column, 1));
    child.open = parent.open;
    columns_.push_back(column);
    examine(child);
  }

  // Finds what the generator implies, and closes the columns that would leave a member no witness.
  void examine(Node& node) {
    implied_ = everything_;
    for (const Id column : columns_) implied_[column / detail::word_bits] &= ~detail::bit(column);
    possible_roots_ = implied_;
    Word roots = 0;
    for (const Index w : indices(table_.words)) {
      for (const Id g : node.extent()) implied_[w] &= row(g)[w];
      node.open[w] &= ~implied_[w];
      for (const Index member : indices(columns_.size())) {
        Word in_some = 0;
        Word in_all = ~Word{0};
        for (const Id g : node.groups[member]) {
          in_some |= row(g)[w];
          in_all &= row(g)[w];
        }
        node.open[w] &= in_some;
        possible_roots_[w] &= ~in_all;
      }
      roots |= possible_roots_[w] & implied_[w];
      possible_roots_[w] &= ~implied_[w];
    }
    is_wanted_ = only_proper_premises_ ? roots != 0 : !is_empty(implied_);
    if (only_proper_premises_ && !may_gain_a_root(node)) std::ranges::fill(node.open, 0);
  }

  // A row with all the open columns stays in each extent below, so it must have each root there.
  bool may_gain_a_root(const Node& node) {
    for (const Id g : node.extent()) {
      Word lacking = 0;
      for (const Index w : indices(table_.words)) lacking |= node.open[w] & ~row(g)[w];
      if (lacking != 0) continue;
      for (const Index w : indices(table_.words)) possible_roots_[w] &= row(g)[w];
    }
    return !is_empty(possible_roots_);
  }

  bool only_proper_premises_;
  detail::BitTable table_;
  std::vector<Id> attributes_;  // what each column stands for
  std::vector<Id> columns_;     // the current generator
  std::vector<Node> nodes_;     // one for each start of it
  std::vector<Word> everything_, implied_, possible_roots_;
  bool is_wanted_ = false;
  std::vector<Id> sifted_, premise_, conclusion_;
};

Stream<ListedRule> from_generators(SparseContext context, Options options,
                                   bool only_proper_premises) {
  GeneratorSearch search(context, options, only_proper_premises);
  do {
    const std::optional<ListedRule> rule = search.rule();
    if (rule) co_yield *rule;
  } while (search.advance());
}

}  // namespace

Stream<ListedRule> direct_basis(SparseContext context, Options options) {
  return from_generators(std::move(context), options, true);
}

Stream<ListedRule> generator_basis(SparseContext context, Options options) {
  return from_generators(std::move(context), options, false);
}

}  // namespace ordo::tuned
