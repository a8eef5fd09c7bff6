#include "ordo/mining/detail/list_table.hpp"

#include <algorithm>
#include <numeric>

namespace ordo::tuned::detail {
namespace {

// Keeps what `kept` shares with `other` at its own end, and returns how much that is.
Id intersect_towards_end(std::span<Id> kept, Ids other) {
  Index to = kept.size();
  std::size_t unseen = other.size();
  for (const Index from : indices_downward(kept.size())) {
    while (unseen > 0 && other[unseen - 1] > kept[from]) --unseen;
    if (unseen > 0 && other[unseen - 1] == kept[from]) kept[--to] = kept[from];
  }
  return static_cast<Id>(kept.size() - to);
}

Ids open_part(Ids columns, Id first_open) {
  return {std::ranges::lower_bound(columns, first_open), columns.end()};
}

}  // namespace

ListTable list_table(const SparseContext& context) {
  const IdLists extents = context.rows().inverted(context.attributes().size());
  ListTable table;
  table.attributes.resize(extents.size());
  std::iota(table.attributes.begin(), table.attributes.end(), 0);
  // Among equals the first attribute comes last, where the search begins.
  std::ranges::sort(table.attributes, {}, [&](Id m) { return std::pair(extents[m].size(), ~m); });

  Id begin = 0;
  for (const Index g : context.objects()) {
    table.rows.push_back({begin, begin, 1});
    begin += static_cast<Id>(context.rows()[g].size());
  }
  table.cells.resize(begin);
  for (Id column = 0; column < extents.size(); ++column) {
    for (const Id g : extents[table.attributes[column]]) table.cells[table.rows[g].end++] = column;
  }
  return table;
}

void index_open_columns(ListTable& table) {
  table.holders.distribute(table.open_count(), [&](auto add) {
    for (Id row = 0; row < table.rows.size(); ++row) {
      for (const Id column : open_part(table.columns_of(table.rows[row]), table.first_open))
        add(column - table.first_open, row);
    }
  });
}

void Tally::count(const ListTable& table, Ids rows) {
  for (const Id column : columns()) supports_[column] = 0;
  Id* const supports = room(supports_, table.attributes.size());
  Id* const columns = room(columns_, table.attributes.size() + 1);
  std::size_t count = 0;
  total_ = 0;
  for (const Id number : rows) {
    const ListTable::Row row = table.rows[number];
    total_ += row.weight;
    for (const Id column : table.columns_of(row)) {
      columns[count] = column;
      count += supports[column] == 0 ? 1 : 0;
      supports[column] += row.weight;
    }
  }
  column_count_ = count;
}

void Tally::forget_hopeless_columns(const ListTable& table, Ids rows, Id first_open,
                                    std::size_t least_support) {
  for (const Id number : rows) {
    const ListTable::Row row = table.rows[number];
    if (row.weight < least_support || row.weight == total_) continue;
    const Ids columns = table.columns_of(row);
    const auto first = std::ranges::find_if(columns, [&](Id c) { return !is_in_closure(c); });
    if (first == columns.end() || *first >= first_open) continue;
    for (const Id column : Ids(first + 1, columns.end()))
      supports_[column] = supports_[column] == row.weight ? 0 : supports_[column];
  }
}

bool Tally::project(const ListTable& table, Ids rows, Id first_open, std::size_t least_support,
                    ListTable& child) {
  constexpr Id dropped = ~Id{0};
  Id* const renumbered = room(renumbered_, table.attributes.size());
  kept_.clear();
  for (const Id column : columns()) {
    renumbered[column] = dropped;
    if (support(column) >= least_support && !is_in_closure(column)) kept_.push_back(column);
  }
  if (std::ranges::none_of(kept_, [&](Id column) { return column >= first_open; })) return false;
  std::ranges::sort(kept_);
  child.first_open = static_cast<Id>(kept_.size() - open_part(kept_, first_open).size());
  child.attributes.clear();
  for (const Id column : kept_) {
    renumbered[column] = static_cast<Id>(child.attributes.size());
    child.attributes.push_back(table.attributes[column]);
  }

  child.rows.clear();
  twins_.expect(rows.size());
  for (const Id number : rows) {
    const Ids columns = table.columns_of(table.rows[number]);
    const Id begin = child.rows.empty() ? 0 : child.rows.back().end;
    Id* const cells = room(child.cells, begin + columns.size());
    Id end = begin;
    for (const Id column : columns) {
      cells[end] = renumbered[column];
      end += renumbered[column] == dropped ? 0 : 1;
    }
    append_merging(child, {begin, end, table.rows[number].weight});
  }
  return true;
}

void Tally::append_merging(ListTable& child, ListTable::Row row) {
  const Ids columns = child.columns_of(row);
  const Ids open = open_part(columns, child.first_open);
  if (open.empty()) return;  // no branch leads to it
  Id& slot = twins_.slot(std::accumulate(open.begin(), open.end(), Word{1}, TwinFinder::mixed));
  if (slot >= child.rows.size() ||
      !std::ranges::equal(open, open_part(child.columns_of(child.rows[slot]), child.first_open))) {
    slot = static_cast<Id>(child.rows.size());
    child.rows.push_back(row);
    return;
  }
  ListTable::Row& twin = child.rows[slot];
  twin.weight += row.weight;
  twin.begin = twin.end - intersect_towards_end(
                              {child.cells.data() + twin.begin, twin.end - twin.begin}, columns);
}

bool is_dense(const ListTable& table) {
  constexpr std::size_t most_columns = 4096;  // each branch keeps three sets of them
  constexpr std::size_t cells_per_cross = 64;
  std::size_t crosses = 0;
  for (const ListTable::Row& row : table.rows) crosses += row.end - row.begin;
  return table.attributes.size() <= most_columns &&
         table.rows.size() * table.attributes.size() <= crosses * cells_per_cross;
}

void pack_rows(const ListTable& table, InstructionSet instructions, BitTable& packed) {
  packed.words = words_for(table.attributes.size());
  packed.measure = measure_for(instructions, packed.words);
  packed.row_count = table.rows.size();
  packed.rows.assign(packed.row_count * (packed.words + 1), 0);
  Word* to = packed.rows.data();
  for (const ListTable::Row& row : table.rows) {
    for (const Id column : table.columns_of(row)) insert(to, column);
    to[packed.words] = row.weight;
    to += packed.words + 1;
  }
}

}  // namespace ordo::tuned::detail
