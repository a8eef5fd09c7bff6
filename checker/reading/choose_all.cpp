// An entry in a sentence may be a remark, and one in a reason may be meant. That matters only if
// the other reading would earn more.

#include <algorithm>

#include "checker/reading/places.hpp"

namespace ordo::checker {
namespace {

bool is_mere_name(const Place& place) {
  return place.is_in_sentence() && is_short_name(place.piece->text);
}

// A structure is given at the start, under labels and in bare lines. The rest speaks about it.
Group structure_in(const Group& offered) {
  const Group meant = those(offered, std::not_fn(is_mere_name));
  const auto is_talk = [](const Piece& p) {
    return (p.gloss.role == Role::is && p.text.size() > 1) ||
           (p.kind == Piece::formula && !is_short_name(p.text)) || p.is_denied;
  };
  return those(meant, [&](const Place& place) {
    const Clause& clause = *place.clause;
    const std::string& text = place.piece->text;
    const bool is_labelled = (place.is_bracketed() && text.find_first_of("{(") > 0) ||
                             text.find('=') != std::string::npos;
    const bool is_bare = !place.is_in_sentence() && !clause.is_conclusion &&
                         !clause.has(Role::contrasts) &&
                         std::ranges::none_of(clause.pieces, is_talk);
    return &clause == meant[0]->clause || is_labelled || is_bare;
  });
}

// With or without the entries of one clause, or of all sentences.
std::vector<Group> other_readings(const Group& places, const Group& answer) {
  constexpr std::size_t most_clauses = 12;
  std::vector<Group> others;
  const Clause* last = nullptr;
  for (const Place* place : places) {
    const bool has_words = std::ranges::count(place->clause->pieces, Piece::word, &Piece::kind) > 0;
    if (place->clause == last || others.size() == most_clauses ||
        (place->is_offered() && !has_words))
      continue;
    last = place->clause;
    others.push_back(those(places, [&](const Place& p) {
      return std::ranges::binary_search(answer, &p) != (p.clause == last);
    }));
  }
  const auto is_colon = [](const Piece& p) { return p.text == ":"; };
  others.push_back(
      those(answer, [&](const Place& p) { return !p.is_in_sentence() || p.follows(is_colon); }));
  others.push_back(those(places, &Place::is_offered));
  others.push_back(those(places, [](const Place& p) {
    return p.piece->stance != Piece::rejected && !p.piece->is_partial;
  }));
  std::erase_if(others, [&](const Group& other) { return other.empty() || other == answer; });
  return others;
}

// "also" and "is not" leave little room for another reading.
bool is_plainly_meant(const Place& place) {
  return place.is_offered() ? place.is_added()
                            : place.piece->stance == Piece::rejected && !place.is_bracketed();
}

}  // namespace

Choice choose_all(const Group& places, const Form& form, const Credit& credit) {
  const Group offered = those(places, &Place::is_offered);
  Choice choice{form.shape == Form::parts ? structure_in(offered) : offered};
  std::vector<Group> others = other_readings(places, choice.answer);
  // Where each entry has its reason, words beside one do not make it a remark.
  if (form.takes_reasons)
    std::erase_if(others, [&](const Group& other) { return other.size() < choice.answer.size(); });
  double worth = others.empty() || choice.answer.empty() ? -1 : credit(entries_of(choice.answer));
  for (const Group& other : others) {
    const double its_worth = worth == 1 ? 0 : credit(entries_of(other));
    if (its_worth <= worth) continue;
    Group changed;
    std::ranges::set_symmetric_difference(choice.answer, other, std::back_inserter(changed));
    // In "c can go first" the name was never meant as an entry.
    if (other.size() > choice.answer.size() || those(changed, is_mere_name) != changed)
      choice.doubt_about(*changed.front(), " may or may not be part of the answer");
    if (!those(changed, is_plainly_meant).empty()) continue;
    choice.answer = other;
    worth = its_worth;
  }
  return choice;
}

}  // namespace ordo::checker
