#pragma once

#include "ordo/fca/sparse_context.hpp"
#include "ordo/mining/detail/bit_table.hpp"

namespace ordo::tuned::detail {

/// The sparse counterpart of a BitTable: a row is an increasing list of columns. The barred columns
/// come first, and then the open ones, in the order of their support in the whole context.
struct ListTable {
  struct Row {
    Id begin, end, weight;
  };

  std::vector<Id> attributes;  ///< what each column stands for
  Id first_open = 0;
  std::vector<Row> rows;
  std::vector<Id> cells;
  IdLists holders;  ///< for each open column, the rows that have it; see index_open_columns

  Ids columns_of(const Row& row) const {
    return {cells.data() + row.begin, cells.data() + row.end};
  }
  std::size_t open_count() const { return attributes.size() - first_open; }
};

/// A whole context, all its columns open. O(‖I‖ + |G| + |M| log |M|).
ListTable list_table(const SparseContext& context);

/// Fills in `holders`. Linear in the table.
void index_open_columns(ListTable& table);

/// How often each column occurs in some rows of a table. One thread uses it again and again.
class Tally {
 public:
  /// Linear in those rows.
  void count(const ListTable& table, Ids rows);

  Id total() const { return total_; }
  /// The columns that occur, in no order, and the weight of the rows that have a column.
  Ids columns() const { return {columns_.data(), column_count_}; }
  Id support(Id column) const { return supports_[column]; }
  bool is_in_closure(Id column) const { return supports_[column] == total_; }

  /// Forgets columns that occur in just one of those rows, if that row has a barred column: the
  /// only concept that they could lead to is not canonical. Linear in the rows.
  void forget_hopeless_columns(const ListTable& table, Ids rows, Id first_open,
                               std::size_t least_support);

  /// Makes a table of the rows that were counted, with the columns that have enough support and are
  /// not in the closure. Those before `first_open` are barred. False if none is open, and then the
  /// child is of no use. Linear in those rows, besides sorting the columns.
  bool project(const ListTable& table, Ids rows, Id first_open, std::size_t least_support,
               ListTable& child);

 private:
  void append_merging(ListTable& child, ListTable::Row row);

  Id total_ = 0;
  std::vector<Id> supports_, columns_, kept_, renumbered_;
  std::size_t column_count_ = 0;
  TwinFinder twins_;
};

/// Whether the search would go faster on bits. O(rows).
bool is_dense(const ListTable& table);

/// Writes the rows as bits, and leaves the branches to be found. O(rows × words + crosses).
void pack_rows(const ListTable& table, InstructionSet instructions, BitTable& packed);

}  // namespace ordo::tuned::detail
