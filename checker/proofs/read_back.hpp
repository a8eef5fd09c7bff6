#pragma once

#include "checker/proofs/language.hpp"
#include "checker/proofs/script.hpp"

namespace ordo::logic {

/// The proof as it was parsed, in standard notation, a line for each step and indented by blocks.
/// Words that are no formula stand in quotes. The time is that of parsing.
std::string read_back(const std::vector<ProofLine>& script, const Language& language);

}  // namespace ordo::logic
