#include "checker/reading/places.hpp"

#include <algorithm>
#include <utility>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// An article would pass for the element a, and "rule 3" has given its number to the term.
std::string as_part_of_reason(const Piece& piece) {
  if (piece.kind != Piece::word) return piece.text + ' ';
  if (piece.gloss.role == Role::plain || is_short_name(piece.text)) return "";
  return piece.text + ' ' + (piece.number ? std::to_string(*piece.number) + ' ' : "");
}

}  // namespace

bool Place::follows(const std::function<bool(const Piece&)>& is_it) const {
  return std::any_of(clause->pieces.data(), static_cast<const Piece*>(piece), is_it);
}

bool Place::is_alternative() const {
  return clause->has(Role::hedges) || (before() != nullptr && before()->gloss.term == "or");
}

bool Place::is_in_sentence() const {
  return clause->has_subject() || clause->has(Role::unknown) || clause->has(Role::guarded) ||
         (clause->is_remark && !clause->has(Role::joins));
}

std::vector<Place> places_in(std::vector<Clause>& clauses) {
  constexpr std::size_t most_headings = 10;
  std::vector<Place> places;
  std::vector<std::string> headings, terms;
  std::optional<Index> last_offered;
  for (Clause& clause : clauses) {
    for (Piece& piece : clause.pieces) {
      if (piece.kind == Piece::entry && piece.stance == Piece::offered) {
        if (!terms.empty()) headings = std::exchange(terms, {});
        last_offered = places.size();
      } else if (last_offered && places[*last_offered].entry.line == piece.line) {
        places[*last_offered].entry.reason += as_part_of_reason(piece);
      } else if (!piece.gloss.term.empty() && terms.size() < most_headings) {
        terms.push_back(piece.gloss.term);
      }
      if (piece.kind == Piece::entry)
        places.push_back({&piece, &clause, {piece.line, piece.item, piece.number, "", headings}});
    }
  }
  return places;
}

Entries entries_of(const Group& group) {
  Entries entries;
  for (const Place* place : group) entries.push_back(place->entry);
  return entries;
}

Group those(Group among, const std::function<bool(const Place&)>& is_wanted) {
  std::erase_if(among, [&](const Place* place) { return !is_wanted(*place); });
  return among;
}

void Choice::doubt_about(const Place& place, const std::string& message) {
  if (!doubt) doubt = {LooseEnd::words, excerpt(place.piece->text) + message, place.entry.line};
}

}  // namespace ordo::checker
