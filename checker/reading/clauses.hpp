#pragma once

#include "checker/reading/pieces.hpp"

namespace ordo::checker {

/// Pieces that say one thing, between commas, stops and words such as "because".
struct Clause {
  std::vector<Piece> pieces = {};
  std::size_t sentence = 0;
  bool is_reason = false;      ///< it follows "because" or "where"
  bool is_conclusion = false;  ///< it follows "so"
  bool is_remark = false;      ///< it stands in brackets

  /// Linear in the pieces.
  bool has(Role role) const;
  /// Whether it has a subject of its own, unlike "the answer is" and "it is not". Linear.
  bool has_subject() const { return has(Role::subject); }
  /// Whether it has one of these terms. Linear.
  bool names(const std::string& terms) const;
  /// Linear.
  bool has_answer() const;
};

/// Whether the term is among these, which have spaces between them; "*" stands for all. Linear.
bool is_listed(const std::string& term, const std::string& terms);

/// Linear in the pieces.
std::vector<Clause> clauses_of(const std::vector<Piece>& pieces);

}  // namespace ordo::checker
