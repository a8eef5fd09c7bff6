#pragma once

#include "checker/notation/phrase.hpp"

// What surrounds an entry in a list or a pasted text. Each function is linear in the line.

namespace ordo::checker {

/// 1 for ′ and 2 for ″, however they are typed; 0 for any other token.
std::size_t primes_in(const Token& token);

/// The span itself, and then what is left of it without a bullet, a number, a label, quotes,
/// closing punctuation, a remark, or a bracket whose mate is on another line. Less is trimmed
/// first, since "1." or "-" may start a name.
std::vector<Span> trimmings(const Phrase& phrase, Span span);

/// Whether a line that is no entry needs no remark: a comment, a code fence, a rule, \begin{...},
/// or something struck out.
bool is_layout(const Phrase& phrase);

/// If the line is a row of a table, with bars or tabs, the ways to write it as a plain entry.
std::vector<std::string> row_as_entries(const std::string& line, const std::string& between_cells);

}  // namespace ordo::checker
