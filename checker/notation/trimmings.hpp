#pragma once

#include "checker/notation/phrase.hpp"

// What surrounds an entry in a list or a pasted text. Both functions are linear in the line.

namespace ordo::checker {

/// The line itself, and then what is left of it without a bullet, a number, a label, quotes,
/// closing punctuation or a comment. Less is trimmed first, since "1." or "-" may start a name.
std::vector<Span> trimmings(const Phrase& phrase);

/// Whether a line that is no entry needs no remark: a comment, a code fence, a rule, \begin{...}.
bool is_layout(const Phrase& phrase);

}  // namespace ordo::checker
