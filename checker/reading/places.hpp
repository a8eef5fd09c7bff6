#pragma once

#include "checker/reading/clauses.hpp"
#include "checker/reading/reading.hpp"

namespace ordo::checker {

/// An entry, and where it stands. Each function is linear in its clause.
struct Place {
  Piece* piece;
  const Clause* clause;
  Entry entry;

  bool is_offered() const { return piece->stance == Piece::offered; }
  bool is_bracketed() const { return piece->text.find_first_of("({[") != std::string::npos; }
  /// The piece before it in its clause, if there is one.
  const Piece* before() const { return piece == clause->pieces.data() ? nullptr : piece - 1; }
  /// Whether some piece before it in its clause is of this sort.
  bool follows(const std::function<bool(const Piece&)>& is_it) const;
  /// "also", "too"
  bool is_added() const { return clause->names("also"); }
  /// "or", "maybe"
  bool is_alternative() const;
  /// Whether its clause says more than that this is the answer.
  bool is_in_sentence() const;
};

/// Some places, in the order of the text.
using Group = std::vector<const Place*>;

/// The entries among the clauses, which must outlive them, each with its reason. Linear.
std::vector<Place> places_in(std::vector<Clause>& clauses);

/// Linear.
Entries entries_of(const Group& group);
Group those(Group among, const std::function<bool(const Place&)>& is_wanted);

/// Which entries are the answer, and the first reason to doubt that, if there is one.
struct Choice {
  Group answer = {};
  std::optional<LooseEnd> doubt = {};
  bool is_hedged = false;

  /// The message goes on from a quotation of the place. O(1).
  void doubt_about(const Place& place, const std::string& message);
};

/// For a list or a structure. It asks for the credit of some 15 other readings at most.
Choice choose_all(const Group& places, const Form& form, const Credit& credit);

/// For one answer among several entries. `is_marked` says that "Answer:" stands before the clauses.
/// It asks for the credit of each entry.
Choice choose_one(const Group& places, const std::vector<Clause>& clauses, bool is_marked,
                  const Form& form, const Credit& credit);

}  // namespace ordo::checker
