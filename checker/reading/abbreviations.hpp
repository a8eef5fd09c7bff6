#pragma once

#include "checker/notation/grammar.hpp"
#include "checker/reading/lines.hpp"

namespace ordo::checker {

/// The answer with each abbreviation that it defines and uses, such as "P = F ∪ M", written out,
/// and without those definitions. A few times the grammar's own time for each sign "=".
Answer with_abbreviations_written_out(Answer answer, const Grammar& grammar);

}  // namespace ordo::checker
