#include "ordo/io/read.hpp"

#include "ordo/io/burmeister.hpp"
#include "ordo/io/cross_table.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/text.hpp"

namespace ordo {

Structure read_structure(const std::filesystem::path& path, const ReadOptions& options) {
  const Document document = read_document(path, options.encoding);
  const std::string format = options.from.empty() ? extension_of(path) : options.from;
  if (format == "cxt" || format == "ctx") return parse_burmeister(document, options);
  if (format == "poset") return parse_poset(document);
  if (format == "csv" || format == "tsv") {
    return table_context(squared_up(parse_delimited(document, options), options), options);
  }
  if (format == "md" || format == "txt") {
    return table_context(squared_up(parse_piped(document), options), options);
  }
  throw InputError(document.name,
                   "the format " + excerpt(format) + " is unknown; name one with --from");
}

Context read_context(const std::filesystem::path& path, const ReadOptions& options) {
  Structure structure = read_structure(path, options);
  if (auto* context = std::get_if<Context>(&structure)) return std::move(*context);
  throw InputError(path, "holds a poset, and a context is needed");
}

Poset read_poset(const std::filesystem::path& path, const ReadOptions& options) {
  Structure structure = read_structure(path, options);
  if (auto* poset = std::get_if<Poset>(&structure)) return std::move(*poset);
  throw InputError(path, "holds a context, and a poset is needed");
}

}  // namespace ordo
