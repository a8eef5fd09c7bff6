#pragma once

#include <filesystem>

#include "ordo/fca/many_valued.hpp"
#include "ordo/fca/sparse_context.hpp"
#include "ordo/io/document.hpp"
#include "ordo/io/read_options.hpp"
#include "ordo/io/structure.hpp"

// Reading any format that docs/formats.md lists. Each function throws InputError, with the file,
// the line and the cause, and takes the time of the format's own reader. Where no file has the
// name, it may be that of a standard structure, such as "boolean:3".

namespace ordo {

Structure read_structure(const std::filesystem::path& path, const ReadOptions& options = {});

/// The same for text that is already at hand; its format is `options.from`, or is recognised.
Structure parse_structure(const Document& document, const ReadOptions& options = {});

/// These two refuse a file that holds the other, unless `options.as` asks for the conversion.
Context read_context(const std::filesystem::path& path, const ReadOptions& options = {});
Poset read_poset(const std::filesystem::path& path, const ReadOptions& options = {});

/// A context for the tuned algorithms. A FIMI file is never held as a matrix on the way, so the
/// limit on cells does not apply to it.
SparseContext read_sparse_context(const std::filesystem::path& path,
                                  const ReadOptions& options = {});

/// A table of values, from CSV, TSV, a "|" table or .xlsx.
ManyValuedContext read_many_valued(const std::filesystem::path& path,
                                   const ReadOptions& options = {});
ManyValuedContext parse_many_valued(const Document& document, const ReadOptions& options = {});

/// The format that an extension or a name stands for: "cxt" for "ctx", or nothing. O(1).
std::string format_named(const std::string& word);

/// The same for a structure that is already read.
Context expect_context(Structure structure, const std::string& source);
Poset expect_poset(const Structure& structure, const std::string& source);

}  // namespace ordo
