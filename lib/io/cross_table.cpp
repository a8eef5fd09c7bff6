#include "ordo/io/cross_table.hpp"

#include <algorithm>
#include <set>
#include <span>

#include <fmt/format.h>

#include "ordo/io/detail/cells.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

using TableRows = std::span<const Table::Row>;

// Names are distinct and not empty, so "0, 1" or "x" may be names where "1, 0, 1" cannot be.
enum class Look { names, marks, either };

Look look_of(const std::vector<std::string>& cells, const ReadOptions& options) {
  const auto is_mark = [&](const std::string& cell) {
    return read_mark(cell, options).has_value();
  };
  if (cells.empty() || !std::ranges::all_of(cells, is_mark)) return Look::names;
  const std::set<std::string> distinct(cells.begin(), cells.end());
  return distinct.size() < cells.size() || distinct.contains("") ? Look::marks : Look::either;
}

// Whether the text can only be the corner of a table with a header and a column of names.
bool is_corner(const std::string& cell) {
  const std::string text = case_folded(cell);
  return text.empty() || text == "id" || text == "name" || text == "object" || text == "objects";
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
  const bool many_valued =
      std::ranges::all_of(values, is_unknown) || std::ranges::count_if(values, is_unknown) > 1;
  throw InputError(
      table.file, row.line,
      fmt::format("{} under {} is neither a cross nor a blank{}. ", mark, excerpt(attribute),
                  &row == table.rows.data() + 1 ? advice_on_title(table) : "") +
          (many_valued ? "The table looks many-valued; " + scale
                       : "Either " + marks + ", or, if the table is many-valued, " + scale));
}

bool pairs_have_header(const Table& table, const ReadOptions& options) {
  if (options.header) return *options.header;
  const std::vector<std::string>& first = table.rows.front().cells;
  if (is_heading_of_pairs(joined(first, " "))) return true;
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

// Only over a header is a row with one cell sure to be a title.
TableRows body_of(const Table& table, bool has_header) {
  if (!has_header && table.doubtful_title) {
    const Table::Row& row = *table.doubtful_title;
    throw InputError(table.file, row.line,
                     fmt::format("{} may be a title or an object; pass --skip {} or --no-header",
                                 excerpt(joined(row.cells, "")), row.line));
  }
  return TableRows(table.rows).subspan(has_header ? 1 : 0);
}

// Such a table is nearly always one whose delimiter was not recognised.
void refuse_one_column(const Table& table, const ReadOptions& options) {
  const Table::Row& top = table.rows.front();
  if (top.cells.size() > 1 || options.delimiter || options.header || is_corner(top.cells[0]))
    return;
  throw InputError(
      table.file, top.line,
      "no comma, semicolon or tab parts the cells; name what does, as in --delimiter \":\"");
}

// Where every other blank is written out, as 0 or "no", a last row of empty cells is a footnote.
void refuse_footnote(const Table& table, const MarksInUse& marks, const ReadOptions& options) {
  const Table::Row& last = table.rows.back();
  const auto is_written_blank = [](auto& mark) {
    return !mark.first.empty() && !read_mark(mark.first, {}).value_or(true);
  };
  if (options.pad_rows || length_in_use(last) > 1 || !marks.contains("") ||
      marks.at("") != last.line || std::ranges::none_of(marks, is_written_blank))
    return;
  throw InputError(table.file, last.line,
                   excerpt(last.cells[0]) +
                       " may be a note or an object with no attributes; "
                       "delete a note, and for an object pass --pad-rows");
}

bool crosses_have_header(const Table& table, const ReadOptions& options) {
  if (options.header) return *options.header;
  const Table::Row& top = table.rows.front();
  const Look look = look_of({top.cells.begin() + 1, top.cells.end()}, options);
  if (look != Look::either || is_corner(top.cells[0])) return look != Look::marks;
  if (read_mark(top.cells[0], options) && look_of(top.cells, options) == Look::marks) return false;
  throw InputError(table.file, top.line,
                   excerpt(joined(top.cells, ", ")) +
                       " may be a header or an object; pass --header or --no-header");
}

bool crosses_have_names(const Table& table, bool has_header, TableRows body,
                        const ReadOptions& options) {
  if (options.row_names) return *options.row_names;
  const Table::Row& top = table.rows.front();
  if (has_header && is_corner(top.cells[0])) return true;
  const Look look = look_of(column_of(body, 0), options);
  if (look != Look::either) return look == Look::names;
  throw InputError(table.file, top.line,
                   "the first column may name the objects or be an attribute; pass --row-names or "
                   "--no-row-names");
}

// In a list of pairs an object comes again, or most of the second column is no marks.
bool is_list_of_pairs(const Table& table, const ReadOptions& options) {
  const std::vector<std::string>& top = table.rows.front().cells;
  if (top.size() != 2 || top[0].empty()) return false;
  if (is_heading_of_pairs(joined(top, " "))) return true;
  const TableRows body = TableRows(table.rows).subspan(1);
  const auto others =
      std::ranges::count_if(body, [&](auto& row) { return !read_mark(row.cells[1], options); });
  const std::vector<std::string> objects = column_of(table.rows, 0);
  return others > 0 && (2 * others >= std::ssize(body) ||
                        std::set(objects.begin(), objects.end()).size() < objects.size());
}

Attributes attributes_of(const Table& table, bool has_header, Index first_column,
                         const ReadOptions& options) {
  const Table::Row& top = table.rows.front();
  std::vector<NumberedLine> names;
  for (const Index c : indices(first_column, top.cells.size()))
    names.push_back({top.line, top.cells[c]});
  return Attributes(has_header ? distinct_names(table.file, names, "attribute", options)
                               : Names::numbered(names.size()));
}

Objects objects_of(const Table& table, TableRows body, bool has_names, const ReadOptions& options) {
  std::vector<NumberedLine> names;
  for (const Table::Row& row : body) names.push_back({row.line, row.cells[0]});
  return Objects(has_names ? distinct_names(table.file, names, "object", options)
                           : Names::numbered(names.size()));
}

// A heading does not come up again in its own column, and most values do.
bool first_row_is_header(const Table& table) {
  const std::vector<std::string>& top = table.rows.front().cells;
  const auto comes_again = [&](Index c) {
    return std::ranges::count(column_of(table.rows, c), top[c]) > 1;
  };
  return 2 * std::ranges::count_if(indices(top.size()), comes_again) <= std::ssize(top);
}

bool first_column_is_names(const Table& table, TableRows body) {
  const Table::Row& top = table.rows.front();
  const std::string heading = case_folded(top.cells[0]);
  const std::vector<std::string> cells = column_of(body, 0);
  if (heading.empty()) return true;
  if (std::set(cells.begin(), cells.end()).size() < cells.size()) return false;
  const auto is_numeric = [](const std::string& cell) {
    return cell.find_first_not_of("0123456789.,-") == std::string::npos;
  };
  if (heading == "id" || !std::ranges::all_of(cells, is_numeric) ||
      cells == Names::numbered(cells.size()).names())
    return true;
  throw InputError(table.file, top.line,
                   fmt::format("the column {} may name the objects or be an attribute; pass "
                               "--row-names or --no-row-names",
                               excerpt(top.cells[0])));
}

}  // namespace

Context cross_table_context(const Table& table, const ReadOptions& options) {
  refuse_one_column(table, options);
  const bool has_header = crosses_have_header(table, options);
  const TableRows body = body_of(table, has_header);
  const bool has_names = crosses_have_names(table, has_header, body, options);
  const Index first_column = has_names ? 1 : 0;

  const Attributes attributes = attributes_of(table, has_header, first_column, options);
  check_context_size(table.file, body.size(), attributes.size());
  std::vector<AttributeSet> rows;
  MarksInUse marks;
  for (const Table::Row& row : body) {
    rows.push_back(attributes.where([&](Index m) {
      marks.try_emplace(row.cells[first_column + m], row.line);
      if (const auto cross = read_mark(row.cells[first_column + m], options)) return *cross;
      refuse_mark(table, body, row, first_column + m, attributes.name(m), options);
    }));
  }
  refuse_opposed_marks(table.file, marks, options);
  if (has_names) refuse_footnote(table, marks, options);
  return {objects_of(table, body, has_names, options), attributes, std::move(rows)};
}

ManyValuedContext many_valued_context(const Table& table, const ReadOptions& options) {
  refuse_one_column(table, options);
  const bool has_header = options.header.value_or(first_row_is_header(table));
  const TableRows body = body_of(table, has_header);
  const bool has_names =
      options.row_names ? *options.row_names : first_column_is_names(table, body);
  std::vector<std::vector<ManyValuedContext::Value>> rows;
  for (const Table::Row& row : body) {
    auto& values = rows.emplace_back(row.cells.begin() + (has_names ? 1 : 0), row.cells.end());
    for (ManyValuedContext::Value& value : values) {
      if (value->empty() || std::ranges::count(options.missing, *value) > 0) value.reset();
    }
  }
  return {objects_of(table, body, has_names, options),
          attributes_of(table, has_header, has_names ? 1 : 0, options), std::move(rows)};
}

Context pairs_context(const Table& table, const ReadOptions& options) {
  if (table.rows.front().cells.size() != 2) {
    throw InputError(table.file, table.rows.front().line, "a list of pairs has two columns");
  }
  NameCollector objects;
  NameCollector attributes;
  std::vector<Pair> crosses;
  for (const Table::Row& row : body_of(table, pairs_have_header(table, options))) {
    const Index g = row.cells[0].empty() ? 0 : objects.add(row.cells[0]);
    const Index m = row.cells[1].empty() ? 0 : attributes.add(row.cells[1]);
    if (!row.cells[0].empty() && !row.cells[1].empty()) crosses.emplace_back(g, m);
  }
  return context_of_pairs(table.file, objects.names(), attributes.names(), crosses);
}

Context table_context(const Table& table, const ReadOptions& options) {
  return is_list_of_pairs(table, options) ? pairs_context(table, options)
                                          : cross_table_context(table, options);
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
