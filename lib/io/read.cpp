#include "ordo/io/read.hpp"

#include <algorithm>
#include <map>

#include "ordo/io/burmeister.hpp"
#include "ordo/io/context_formats.hpp"
#include "ordo/io/cross_table.hpp"
#include "ordo/io/detail/cells.hpp"
#include "ordo/io/detail/layout_lines.hpp"
#include "ordo/io/detail/written_lines.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/relation_files.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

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
  if (text.starts_with("<?xml") || text.starts_with("<ConceptualSystem")) return "cex";
  if (text.starts_with('{') && has("\"objects\"")) return "json";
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

Table text_table(const std::string& format, const Document& document, const ReadOptions& options) {
  if (format != "md" && format != "csv")
    throw InputError(document.name, "a table is needed: CSV, TSV, Markdown or .xlsx");
  return squared_up(format == "md" ? parse_piped(document) : parse_delimited(document, options),
                    options);
}

Table workbook_table(const std::filesystem::path& path, const ReadOptions& options) {
  return squared_up(parse_xlsx(path, read_bytes(path), options), options);
}

std::string format_of(const Document& document, const ReadOptions& options) {
  std::string format =
      options.from.empty() ? recognised_format(document) : format_named(options.from);
  if (format.empty())
    throw InputError("there is no format " + excerpt(options.from) +
                     "; docs/formats.md lists them");
  return format;
}

ReadOptions with_format_of(const std::filesystem::path& path, ReadOptions options) {
  if (options.from.empty()) options.from = format_named(extension_of(path));
  return options;
}

Context as_matrix(const SparseContext& context, const std::string& source) {
  check_context_size(source, context.objects().size(), context.attributes().size());
  return dense(context);
}

Structure parse_as(const std::string& format, const Document& document,
                   const ReadOptions& options) {
  if (format == "cxt") return parse_burmeister(document, options);
  if (format == "poset") return parse_poset(with_title_settled(document, options));
  if (format == "matrix") return parse_matrix(document, options);
  if (format == "pairs") return parse_pairs(with_title_settled(document, options));
  if (format == "dot")
    return std::visit([](auto graph) { return Structure(std::move(graph)); },
                      parse_dot(document, options));
  if (format == "cex") return parse_conexp(document, options);
  if (format == "dat")
    return as_matrix(parse_fimi(with_blank_lines_settled(document, options)), document.name);
  if (format == "json") return parse_json_context(document, options);
  return table_context(text_table(format, document, options), options);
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

std::string format_named(const std::string& word) {
  static const std::map<std::string, std::string> synonyms = {
      {"ctx", "cxt"}, {"data", "csv"}, {"gv", "dot"}, {"tsv", "csv"}};
  const auto formats = {"cex",    "csv", "cxt",   "dat",   "dot", "json",
                        "matrix", "md",  "pairs", "poset", "xlsx"};
  if (synonyms.contains(word)) return synonyms.at(word);
  return std::ranges::count(formats, word) > 0 ? word : "";
}

ManyValuedContext parse_many_valued(const Document& document, const ReadOptions& options) {
  const Document data = without_wrapping(document, options.skip);
  return many_valued_context(text_table(format_of(data, options), data, options), options);
}

ManyValuedContext read_many_valued(const std::filesystem::path& path, const ReadOptions& options) {
  const ReadOptions settled = with_format_of(path, options);
  if (settled.from == "xlsx") return many_valued_context(workbook_table(path, options), options);
  return parse_many_valued(read_document(path, options.encoding), settled);
}

Structure parse_structure(const Document& document, const ReadOptions& options) {
  const Document data = without_wrapping(document, options.skip);
  return taken_as(parse_as(format_of(data, options), data, options), options.as, data.name);
}

Structure read_structure(const std::filesystem::path& path, const ReadOptions& options) {
  if (std::error_code error; !std::filesystem::exists(path, error)) {
    if (auto standard = standard_structure(path.filename()))
      return taken_as(*standard, options.as, path);
  }
  const ReadOptions settled = with_format_of(path, options);
  if (settled.from == "xlsx")
    return taken_as(table_context(workbook_table(path, options), options), options.as, path);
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

SparseContext read_sparse_context(const std::filesystem::path& path, const ReadOptions& options) {
  const bool is_fimi = format_named(with_format_of(path, options).from) == "dat";
  if (!is_fimi || !(options.as.empty() || options.as == "context"))
    return read_context(path, options);
  Document data = without_wrapping(read_document(path, options.encoding), options.skip);
  return parse_fimi(with_blank_lines_settled(std::move(data), options));
}

Poset read_poset(const std::filesystem::path& path, const ReadOptions& options) {
  return expect_poset(read_structure(path, options), path);
}

}  // namespace ordo
