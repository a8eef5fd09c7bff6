#include "ordo/io/read.hpp"

#include <map>

#include "ordo/io/burmeister.hpp"
#include "ordo/io/cross_table.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/relation_files.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

std::string format_named(const std::string& word) {
  static const std::map<std::string, std::string> formats = {
      {"csv", "csv"},     {"ctx", "cxt"},     {"cxt", "cxt"},       {"data", "csv"},
      {"dot", "dot"},     {"gv", "dot"},      {"matrix", "matrix"}, {"md", "md"},
      {"pairs", "pairs"}, {"poset", "poset"}, {"tsv", "csv"}};
  return formats.contains(word) ? formats.at(word) : "";
}

// For a file whose name does not say. Each format has a sign that the ones after it lack.
std::string recognised_format(const Document& document) {
  std::string text;
  for (const NumberedLine& line : lines_of({"", document.text.substr(0, 1U << 16U)})) {
    const std::string tidy = tidied(line.text);
    if (!tidy.empty() && !tidy.starts_with('#')) text += tidy + '\n';
  }
  const auto has = [&](const char* sign) { return text.find(sign) != std::string::npos; };
  if (text.starts_with("B\n")) return "cxt";
  if (has("{") &&
      (text.starts_with("digraph") || text.starts_with("graph") || text.starts_with("strict")))
    return "dot";
  if (has("|")) return "md";
  if (has("->") || has("→") || text.starts_with('(') || has("{(")) return "pairs";
  if (has("<") && !has(",") && !has(";")) return "poset";
  if (text.starts_with('[')) return "matrix";
  if (has(",") || has(";") || document.text.find('\t') != std::string::npos) return "csv";
  const std::vector<std::string> lines = split(text, '\n');
  const std::string last = lines.size() > 1 ? lines[lines.size() - 2] : "";
  const std::string marks = last.substr(last.find(' ') + 1);
  const bool is_pair = split(last, ' ').size() == 2 && lines.size() != 3;  // or a 2 × 2 matrix
  return !is_pair && !marks.empty() && marks.find_first_not_of("01X. ") == std::string::npos
             ? "matrix"
             : "pairs";
}

Structure parse_as(const std::string& format, const Document& document,
                   const ReadOptions& options) {
  if (format == "cxt") return parse_burmeister(document, options);
  if (format == "poset") return parse_poset(document);
  if (format == "matrix") return parse_matrix(document, options);
  if (format == "pairs") return parse_pairs(document);
  if (format == "dot")
    return std::visit([](auto graph) { return Structure(std::move(graph)); }, parse_dot(document));
  const Table table = format == "md" ? parse_piped(document) : parse_delimited(document, options);
  return table_context(squared_up(table, options), options);
}

Structure taken_as(Structure structure, const std::string& kind, const std::string& source) {
  if (kind == "context") return to_context(structure);
  if (kind == "relation") return to_relation(structure);
  if (kind == "graph") return to_graph(structure);
  if (kind == "poset") return to_poset(structure, source);
  require(kind.empty(), "a structure can be taken as a context, a relation, a graph or a poset");
  return structure;
}

}  // namespace

Structure parse_structure(const Document& document, const ReadOptions& options) {
  const std::string format =
      options.from.empty() ? recognised_format(document) : format_named(options.from);
  if (format.empty())
    throw InputError("there is no format " + excerpt(options.from) +
                     "; docs/formats.md lists them");
  return taken_as(parse_as(format, document, options), options.as, document.name);
}

Structure read_structure(const std::filesystem::path& path, const ReadOptions& options) {
  if (std::error_code error; !std::filesystem::exists(path, error)) {
    if (auto standard = standard_structure(path.filename()))
      return taken_as(*standard, options.as, path);
  }
  ReadOptions settled = options;
  if (settled.from.empty()) settled.from = format_named(extension_of(path));
  return parse_structure(read_document(path, options.encoding), settled);
}

Context expect_context(Structure structure, const std::string& source) {
  if (std::holds_alternative<Poset>(structure)) {
    throw InputError(source,
                     "holds a poset, and a context is needed; --as context takes (P, P, ≤)");
  }
  auto* context = std::get_if<Context>(&structure);
  return context != nullptr ? std::move(*context) : to_context(structure);
}

Poset expect_poset(const Structure& structure, const std::string& source) {
  if (std::holds_alternative<Context>(structure) && !to_relation(structure).is_on_one_set()) {
    throw InputError(source, "holds a context, and a poset is needed");
  }
  return to_poset(structure, source);
}

Context read_context(const std::filesystem::path& path, const ReadOptions& options) {
  return expect_context(read_structure(path, options), path);
}

Poset read_poset(const std::filesystem::path& path, const ReadOptions& options) {
  return expect_poset(read_structure(path, options), path);
}

}  // namespace ordo
