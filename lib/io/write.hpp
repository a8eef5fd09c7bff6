#pragma once

#include "ordo/fca/many_valued.hpp"

namespace ordo {

/// The context as the text of a file: cxt, ctx, cex, csv, tsv, dat, md, txt, json or tex. With
/// `as_pairs`, a table has a row for each cross. Throws InputError for another format. O(|G| |M|).
std::string format_context(const Context& context, const std::string& format,
                           bool as_pairs = false);

/// A table of values in Markdown. O(|G| |M|).
std::string format_values(const ManyValuedContext& table);

/// The text as LaTeX that prints just that text. Linear in the text.
std::string escaped_for_latex(std::string_view text);

}  // namespace ordo
