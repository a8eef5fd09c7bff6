#include "ordo/io/relation_files.hpp"

#include <algorithm>
#include <memory>
#include <set>

#include <cgraph.h>

#include "ordo/io/cross_table.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

std::vector<NumberedLine> lines_without_comments(const Document& document) {
  std::vector<NumberedLine> lines = lines_of(document);
  for (NumberedLine& line : lines) line.text = tidied(line.text.substr(0, line.text.find('#')));
  std::erase_if(lines, [](const NumberedLine& line) { return line.text.empty(); });
  return lines;
}

std::vector<std::string> matrix_cells(std::string line) {
  std::ranges::replace_if(
      line, [](char c) { return std::string_view("[],;|").find(c) != std::string_view::npos; },
      ' ');
  line = tidied(line);
  if (line.find_first_not_of("01X.") != std::string::npos) return split(line, ' ');
  std::vector<std::string> cells;
  for (const char mark : line) {
    if (mark != ' ') cells.emplace_back(1, mark);
  }
  return cells;
}

Relation relation_of_pairs(const std::string& file, const Names& names,
                           const std::vector<Pair>& pairs) {
  check_element_count(file, names.size());
  Relation relation{Elements(names)};
  for (const auto& [a, b] : pairs) relation.insert(a, b);
  return relation;
}

// The names of one entry: between arrows or commas if it has any, else between spaces.
std::vector<std::string> names_in_entry(std::string entry) {
  for (const std::string_view arrow : {"->", "→"}) {
    if (const auto at = entry.find(arrow); at != std::string::npos)
      entry.replace(at, arrow.size(), ",");
  }
  std::vector<std::string> names = split(entry, entry.find(',') == std::string::npos ? ' ' : ',');
  for (std::string& name : names) name = tidied(name);
  return names;
}

// "{(a, b), (b, c)}" has two entries; a line without round brackets is one.
std::vector<std::string> entries_on(const std::string& file, const NumberedLine& line) {
  if (line.text.find_first_of("(){}") == std::string::npos) return {line.text};
  std::vector<std::string> entries = split(line.text, '(');
  std::string between = entries.front().substr(entries.front().find('=') + 1);  // after "R ="
  entries.erase(entries.begin());
  for (std::string& entry : entries) {
    const std::size_t close = entry.find(')');
    if (close == std::string::npos) throw InputError(file, line.number, "a \"(\" is never closed");
    between += entry.substr(close + 1);
    entry = tidied(entry.substr(0, close));
  }
  if (between.find_first_not_of("{}[],;. ") != std::string::npos) {
    throw InputError(file, line.number,
                     "expected pairs such as (a, b), and found " + excerpt(tidied(between)));
  }
  return entries;
}

std::string dot_error;  // cgraph reports through a plain function, which can hold no state

int keep_dot_error(char* message) {
  dot_error += message;
  return 0;
}

}  // namespace

Relation parse_matrix(const Document& document, const ReadOptions& options) {
  Table table{document.name, {}};
  for (const auto& [number, text] : lines_without_comments(document))
    table.rows.push_back({number, matrix_cells(text)});
  ReadOptions settled = options;
  const auto is_bare = [](const Table::Row& row) {
    return joined(row.cells, "").find_first_not_of("01X.") == std::string::npos;
  };
  if (!options.header && std::ranges::all_of(table.rows, is_bare)) {
    settled.header = false;
    for (const Index i : indices(table.rows.size())) {
      table.rows[i].cells.insert(table.rows[i].cells.begin(), std::to_string(i + 1));
    }
  }
  const Context rows = cross_table_context(squared_up(table, settled), settled);
  const bool is_square = rows.objects().size() == rows.attributes().size();
  // Names given on one side only serve the other side too.
  const Names numbers = Names::numbered(rows.objects().size());
  if (is_square && (numbers == rows.objects() || numbers == rows.attributes())) {
    const Elements elements(numbers == rows.objects() ? Names(rows.attributes())
                                                      : Names(rows.objects()));
    return Relation::where(elements, [&](Index a, Index b) { return rows.has(a, b); });
  }
  return incidence(rows);
}

Relation parse_pairs(const Document& document) {
  NameCollector names;
  std::vector<Pair> pairs;
  for (const NumberedLine& line : lines_without_comments(document)) {
    for (const std::string& entry : entries_on(document.name, line)) {
      const std::vector<std::string> pair = names_in_entry(entry);
      if (pair.size() > 2 || std::ranges::count(pair, "") > 0) {
        throw InputError(document.name, line.number,
                         "expected a pair such as (a, b), and found " + excerpt(entry));
      }
      const Index first = names.add(pair[0]);
      if (pair.size() == 2) pairs.emplace_back(first, names.add(pair[1]));
    }
  }
  return relation_of_pairs(document.name, names.names(), pairs);
}

std::variant<Relation, Graph> parse_dot(const Document& document) {
  dot_error.clear();
  agseterr(AGWARN);
  agreadline(1);
  const agusererrf earlier = agseterrf(keep_dot_error);
  const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agmemread(document.text.c_str()),
                                                            &agclose);
  agseterrf(earlier);
  if (!graph) throw InputError(document.name, "is not a DOT graph. " + tidied(dot_error));

  std::vector<std::string> ids;
  std::vector<std::string> labels;
  std::string label_key = "label";
  for (Agnode_t* node = agfstnode(graph.get()); node != nullptr;
       node = agnxtnode(graph.get(), node)) {
    const char* const label = agget(node, label_key.data());
    ids.emplace_back(agnameof(node));
    labels.push_back(label == nullptr || std::string_view(label) == "\\N" ? "" : tidied(label));
  }
  const Names by_id(ids);
  std::vector<Pair> pairs;
  for (Agnode_t* node = agfstnode(graph.get()); node != nullptr;
       node = agnxtnode(graph.get(), node)) {
    for (Agedge_t* edge = agfstout(graph.get(), node); edge != nullptr;
         edge = agnxtout(graph.get(), edge)) {
      pairs.emplace_back(by_id.index(agnameof(node)), by_id.index(agnameof(aghead(edge))));
    }
  }
  const std::set<std::string> distinct(labels.begin(), labels.end());
  const bool use_labels = distinct.size() == labels.size() && !distinct.contains("");
  Relation arcs = relation_of_pairs(document.name, use_labels ? Names(labels) : by_id, pairs);
  if (agisdirected(graph.get()) != 0) return arcs;
  return Graph(arcs);
}

}  // namespace ordo
