#include "checker/reading/clauses.hpp"

#include <algorithm>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// "and" parts two clauses only if each has a verb.
bool joins_clauses(const Clause& so_far, const std::vector<Piece>& pieces, Index at) {
  constexpr std::size_t longest_clause = 12;
  if (!so_far.has(Role::is)) return false;
  for (const Index i : indices(at + 1, std::min(pieces.size(), at + longest_clause))) {
    if (pieces[i].kind == Piece::stop || pieces[i].kind == Piece::comma) return false;
    if (pieces[i].gloss.role == Role::is) return true;
  }
  return false;
}

// After that, a colon or a dash opens an explanation; after "p" or "size 2" it opens a value.
bool ends_with_answer(const Clause& so_far) {
  return !so_far.pieces.empty() && so_far.pieces.back().kind == Piece::entry &&
         !is_short_name(so_far.pieces.back().text) && !whole_number(so_far.pieces.back().text);
}

}  // namespace

bool Clause::has(Role role) const {
  return std::ranges::any_of(pieces, [&](const Piece& piece) {
    return piece.gloss.role == role && (role != Role::unknown || piece.kind == Piece::word);
  });
}

bool is_listed(const std::string& term, const std::string& terms) {
  return !term.empty() && (terms == "*" || is_among({Token::word, term, 0, 0}, terms));
}

bool Clause::names(const std::string& terms) const {
  return std::ranges::any_of(pieces, [&](const Piece& p) {
    return p.gloss.term != "none" && is_listed(p.gloss.term, terms);
  });
}

bool Clause::has_answer() const {
  return std::ranges::count(pieces, Piece::chosen, &Piece::stance) > 0;
}

std::vector<Clause> clauses_of(const std::vector<Piece>& pieces) {
  std::vector<Clause> clauses(1);
  Clause scope, outside;      // what the next clause inherits, and what it will after a remark
  bool reason_leads = false;  // as in "Since a < b, ..."
  const auto open = [&] {
    if (!clauses.back().pieces.empty()) clauses.emplace_back();
    clauses.back() = scope;
  };
  for (const Index i : indices(pieces.size())) {
    const Piece& piece = pieces[i];
    const Role role = piece.gloss.role;
    if (piece.kind == Piece::stop && piece.text == "(") {
      outside = scope;
      scope.is_remark = true;
    } else if (piece.kind == Piece::stop ||
               ((piece.text == ":" || piece.text == "-") && ends_with_answer(clauses.back()))) {
      scope = piece.text == ")" ? outside
                                : Clause{{}, scope.sentence + 1, false, false, scope.is_remark};
      reason_leads = false;
    } else if (role == Role::concludes || role == Role::answer ||
               (piece.kind == Piece::comma && reason_leads)) {
      scope.is_reason = reason_leads = false;
      scope.is_conclusion = true;
    } else if (role == Role::reason || role == Role::defines) {
      reason_leads = i == 0 || pieces[i - 1].kind == Piece::stop;
      scope.is_reason = true;
    } else if (piece.kind != Piece::comma && role != Role::contrasts &&
               !(role == Role::joins && joins_clauses(clauses.back(), pieces, i))) {
      clauses.back().pieces.push_back(piece);
      continue;
    }
    open();
    if (piece.kind == Piece::word && role != Role::is) clauses.back().pieces.push_back(piece);
  }
  return clauses;
}

}  // namespace ordo::checker
