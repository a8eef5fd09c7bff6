#pragma once

#include "ordo/fca/sparse_context.hpp"
#include "ordo/io/document.hpp"
#include "ordo/io/read_options.hpp"

// Formats for contexts other than Burmeister's and tables. Each reader throws InputError, and
// everything here is O(|G| |M|).

namespace ordo {

/// Concept Explorer's XML (.cex), with one context in it.
Context parse_conexp(const Document& document, const ReadOptions& options = {});
std::string format_conexp(const Context& context);

/// FIMI (.dat): a line of item numbers for each transaction. The objects are numbered, and the
/// attributes are the items that occur. O(n log n) in the text.
SparseContext parse_fimi(const Document& document);
/// The format has no names: attributes are numbered from 1, unless their names are numbers.
std::string format_fimi(const Context& context);

/// {"objects": [...], "attributes": [...], "incidence": [[the first object's attributes], ...]}.
Context parse_json_context(const Document& document, const ReadOptions& options = {});
std::string format_json_context(const Context& context);

}  // namespace ordo
