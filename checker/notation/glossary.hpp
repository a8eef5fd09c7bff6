#pragma once

#include <optional>

#include "checker/notation/tokens.hpp"

// The words of English and Russian that Ordo knows, from exercises/phrases. A word that is not
// there is never passed over. The files are read once; each function throws InputError if they
// cannot be.

namespace ordo::checker {

/// What a phrase does in a sentence. exercises/phrases/README.md explains each.
enum class Role {
  unknown,
  answer,
  concludes,
  reason,
  defines,
  about,
  joins,
  contrasts,
  is,
  plain,
  subject,
  guarded,
  changes,
  denies,
  hedges,
  function,
  term
};

struct Gloss {
  Role role = Role::unknown;
  std::string term = {};   ///< the notion that it names, such as "width", if it names one
  std::size_t length = 1;  ///< in tokens
};

/// The longest known phrase at the start of a span, which must not be empty. O(log n).
Gloss gloss_at(const std::vector<Token>& tokens, Span span);

/// The notion that the whole span names; empty if there is none. O(log n).
std::string term_of(const std::vector<Token>& tokens, Span span);

}  // namespace ordo::checker
