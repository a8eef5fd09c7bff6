#include "ordo/io/cross_table.hpp"

#include <algorithm>
#include <set>
#include <span>

#include <fmt/format.h>

#include "ordo/io/cells.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

using TableRows = std::span<const Table::Row>;

bool is_column_of_marks(TableRows rows, Index column, const ReadOptions& options) {
  return std::ranges::all_of(rows, [&](const Table::Row& row) {
    return read_mark(row.cells[column], options).has_value();
  });
}

// Names are distinct and not empty, so "0, 1" or "x" may be names where "1, 0, 1" cannot be.
bool are_marks_not_names(const std::vector<std::string>& cells, const ReadOptions& options) {
  const std::set<std::string> distinct(cells.begin(), cells.end());
  return std::ranges::all_of(distinct,
                             [&](auto& c) { return read_mark(c, options).has_value(); }) &&
         (distinct.size() < cells.size() || distinct.contains(""));
}

std::vector<std::string> column_of(TableRows rows, Index column) {
  std::vector<std::string> cells;
  for (const Table::Row& row : rows) cells.push_back(row.cells[column]);
  return cells;
}

[[noreturn]] void refuse_mark(const Table& table, TableRows body, const Table::Row& row,
                              Index column, const std::string& attribute,
                              const ReadOptions& options) {
  std::set<std::string> values;
  for (const std::string& cell : column_of(body, column)) values.insert(cell);
  const auto is_unknown = [&](auto& value) { return !read_mark(value, options); };
  const std::string mark = excerpt(row.cells[column]);
  const std::string marks = fmt::format("say what it means with --yes {0} or --no {0}", mark);
  const std::string scale = fmt::format(
      "make a context of it with: ordo convert {} --scale nominal -o scaled.cxt", table.file);
  const bool many_valued = std::ranges::count_if(values, is_unknown) > 1;
  throw InputError(
      table.file, row.line,
      fmt::format("{} under {} is neither a cross nor a blank. ", mark, excerpt(attribute)) +
          (many_valued ? "The table looks many-valued; " + scale
                       : "Either " + marks + ", or, if the table is many-valued, " + scale));
}

bool pairs_have_header(const Table& table, const ReadOptions& options) {
  if (options.header) return *options.header;
  static const std::set<std::string> headings = {"object attribute", "objects attributes",
                                                 "from to", "source target", "lower upper"};
  const std::vector<std::string>& first = table.rows.front().cells;
  if (headings.contains(case_folded(joined(first, " ")))) return true;
  const auto shares_a_name = [&](const Table::Row& row) {
    return std::ranges::find_first_of(row.cells, first) != row.cells.end();
  };
  if (std::ranges::any_of(TableRows(table.rows).subspan(1), shares_a_name)) return false;
  throw InputError(table.file, table.rows.front().line,
                   fmt::format("two columns read as a list of pairs, but {} may be a header or a "
                               "pair; pass --header or --no-header. For a many-valued table, use "
                               "ordo convert --scale",
                               excerpt(joined(first, ", "))));
}

}  // namespace

Context cross_table_context(const Table& table, const ReadOptions& options) {
  const Table::Row& top = table.rows.front();
  const bool has_header = options.header.value_or(
      !are_marks_not_names({top.cells.begin() + 1, top.cells.end()}, options));
  const TableRows body = TableRows(table.rows).subspan(has_header ? 1 : 0);
  const bool has_names =
      (has_header && top.cells[0].empty()) || !are_marks_not_names(column_of(body, 0), options);
  const Index first_column = has_names ? 1 : 0;

  std::vector<NumberedLine> down;
  for (const Table::Row& row : body) down.push_back({row.line, row.cells[0]});
  std::vector<NumberedLine> across;
  for (const Index c : indices(first_column, top.cells.size()))
    across.push_back({top.line, top.cells[c]});
  check_context_size(table.file, down.size(), across.size());
  const Attributes attributes(has_header ? distinct_names(table.file, across, "attribute", options)
                                         : Names::numbered(across.size()));
  std::vector<AttributeSet> rows;
  for (const Table::Row& row : body) {
    rows.push_back(attributes.where([&](Index m) {
      if (const auto cross = read_mark(row.cells[first_column + m], options)) return *cross;
      refuse_mark(table, body, row, first_column + m, attributes.name(m), options);
    }));
  }
  const Objects objects(has_names ? distinct_names(table.file, down, "object", options)
                                  : Names::numbered(down.size()));
  return {objects, attributes, std::move(rows)};
}

Context pairs_context(const Table& table, const ReadOptions& options) {
  if (table.rows.front().cells.size() != 2) {
    throw InputError(table.file, table.rows.front().line, "a list of pairs has two columns");
  }
  NameCollector objects;
  NameCollector attributes;
  std::vector<Pair> crosses;
  for (const Table::Row& row :
       TableRows(table.rows).subspan(pairs_have_header(table, options) ? 1 : 0)) {
    const Index g = row.cells[0].empty() ? 0 : objects.add(row.cells[0]);
    const Index m = row.cells[1].empty() ? 0 : attributes.add(row.cells[1]);
    if (!row.cells[0].empty() && !row.cells[1].empty()) crosses.emplace_back(g, m);
  }
  return context_of_pairs(table.file, objects.names(), attributes.names(), crosses);
}

Context table_context(const Table& table, const ReadOptions& options) {
  const std::vector<std::string>& top = table.rows.front().cells;
  const bool headed_as_pairs = case_folded(joined(top, " ")) == "object attribute";
  const bool is_pairs =
      top.size() == 2 && !top[0].empty() &&
      (headed_as_pairs || !is_column_of_marks(TableRows(table.rows).subspan(1), 1, options));
  return is_pairs ? pairs_context(table, options) : cross_table_context(table, options);
}

std::vector<std::vector<std::string>> cross_table_rows(const Context& context,
                                                       const std::string& cross) {
  std::vector<std::vector<std::string>> rows = {context.attributes().names()};
  // With no attributes the header would be an empty line, which a reader passes over.
  rows[0].insert(rows[0].begin(), rows[0].empty() ? "object" : "");
  for (const Index g : context.objects()) {
    auto& row = rows.emplace_back(1, context.objects().name(g));
    for (const Index m : context.attributes()) row.push_back(context.has(g, m) ? cross : "");
  }
  return rows;
}

std::vector<std::vector<std::string>> pair_rows(const Context& context) {
  std::vector<std::vector<std::string>> rows = {{"object", "attribute"}};
  for (const Index g : context.objects()) {
    const std::string& object = context.objects().name(g);
    for (const std::string& attribute : names_of(context.intent_of(g)))
      rows.push_back({object, attribute});
    if (context.intent_of(g).empty()) rows.push_back({object, ""});
  }
  for (const Index m : context.attributes()) {
    if (context.extent_of(m).empty()) rows.push_back({"", context.attributes().name(m)});
  }
  return rows;
}

}  // namespace ordo
