// The answer is the entry that is put forward most plainly, whatever it would earn. Any other must
// earn the same, or be a step on the way that earns less.

#include <algorithm>

#include "checker/reading/places.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// "q and r" is one answer, and so is an element on each line; "{q} and {r}" is two.
bool adds_to(const Place& last, const Place& next) {
  if (next.is_alternative() || next.entry.item[0].empty() || last.entry.item[0].empty() ||
      next.is_bracketed() || !next.piece->head.empty())
    return false;
  const auto joins = [](const Piece& p) { return p.gloss.role == Role::joins; };
  if (last.clause == next.clause) return joins(*next.before());
  const Clause& clause = *next.clause;
  const bool is_mere_list = !clause.has(Role::is) && !clause.has(Role::term) &&
                            !clause.has(Role::concludes) && !next.is_in_sentence();
  return is_mere_list && (!last.is_bracketed() || next.follows(joins));
}

std::vector<Group> candidates_in(const Group& places, Form::Shape shape) {
  std::vector<Group> groups;
  for (const Place* place : those(places, &Place::is_offered)) {
    if (shape != Form::members || groups.empty() || !adds_to(*groups.back().back(), *place))
      groups.emplace_back();
    groups.back().push_back(place);
  }
  return groups;
}

std::string without_spaces(std::string text) {
  std::erase(text, ' ');
  return text;
}

class Contest {
 public:
  Contest(const Group& places, const std::vector<Clause>& clauses, bool is_marked, const Form& form)
      : clauses_(clauses),
        candidates_(candidates_in(places, form.shape)),
        is_marked_(is_marked),
        form_(form) {}

  const std::vector<Group>& candidates() const { return candidates_; }

  // The weights order the signs of an answer: "Answer:", no other subject, "so", O(...) or braces.
  int prominence(const Place& place) const {
    const std::string& text = place.piece->text;
    const bool opens = place.piece == clauses_.front().pieces.data();
    const Role before = place.before() != nullptr ? place.before()->gloss.role : Role::unknown;
    const bool is_enclosed =
        text.find_first_of("({") <= 2 && text.find_last_of(")}") == text.size() - 1;
    const bool is_marked = opens ? is_marked_
                                 : place.clause->has(Role::answer) && place.before() != nullptr &&
                                       place.before()->text == ":";
    int weight = 0;
    for (const auto& [applies, points] :
         {std::pair{is_marked, 30},
          {!place.is_in_sentence(), 10},
          {before == Role::concludes || before == Role::answer, 8},
          {place.clause->is_conclusion, 5},
          {is_enclosed, 4},
          {opens && place.clause->pieces.size() == 2, 4},  // "21 steps"
          {is_built_on_another(text), 3},
          {before == Role::is, 2},
          {place.piece->head.empty(), 1}}) {
      weight += applies ? points : 0;
    }
    return weight;
  }

  bool is_step(const Place& rival, const Place& answer) const {
    if (rival.is_alternative() || answer.is_alternative()) return false;
    const bool leads_to_it = rival.clause < answer.clause && answer.clause->is_conclusion;
    const bool is_apart = std::ranges::any_of(clauses_, [&](const Clause& c) {
      return (&c == rival.clause ||
              (c.sentence == rival.clause->sentence && c.sentence != answer.clause->sentence)) &&
             c.has_subject();
    });
    if (form_.is_step) {
      return (leads_to_it || is_apart || rival.clause->is_remark || !rival.piece->head.empty()) &&
             form_.is_step(rival.entry.item, answer.entry.item);
    }
    // "t belongs too" and "6 is irreducible" add to the answer.
    const bool is_mention =
        !rival.is_bracketed() && !rival.is_added() && !rival.clause->names(form_.topic);
    return (leads_to_it && rival.is_in_sentence()) || (is_apart && is_mention);
  }

 private:
  bool is_built_on_another(const std::string& text) const {
    return form_.grammar.is_formula && std::ranges::any_of(candidates_, [&](const Group& other) {
             const std::string& part = other[0]->piece->text;
             return part.size() > 2 && without_spaces(text).find('(' + without_spaces(part) +
                                                                 ')') != std::string::npos;
           });
  }

  const std::vector<Clause>& clauses_;
  std::vector<Group> candidates_;
  bool is_marked_;
  const Form& form_;
};

void note_second_answer(Choice& choice, const Place& rival, bool is_hedge) {
  choice.is_hedged = choice.is_hedged || is_hedge;
  choice.doubt_about(rival,
                     " and " + excerpt(choice.answer[0]->piece->text) + " are different answers");
}

void weigh_rivals(Choice& choice, const Contest& contest, double worth, const Credit& credit) {
  constexpr int least_prominence = 3;
  const Place& answer = *choice.answer[0];
  for (const Group& group : contest.candidates()) {
    const Place& rival = *group[0];
    if (&rival == &answer ||
        (group.size() + choice.answer.size() == 2 && rival.entry.item == answer.entry.item))
      continue;
    if (contest.prominence(answer) < least_prominence)
      choice.doubt_about(answer, " may not be meant as the answer");
    const double its_worth = credit(entries_of(group));
    if (its_worth == worth || (its_worth < 1 && contest.is_step(rival, answer))) continue;
    const bool are_bare = rival.clause->pieces.size() == 1 && answer.clause->pieces.size() == 1 &&
                          answer.piece->head.empty() && !answer.clause->is_conclusion;
    note_second_answer(choice, rival,
                       rival.is_alternative() || answer.is_alternative() || are_bare);
  }
}

void weigh_asides(Choice& choice, const Group& asides, double worth, const Form& form,
                  const Credit& credit) {
  for (const Place* aside : asides) {
    if (aside->is_alternative() || choice.answer[0]->is_alternative()) {
      if (credit({aside->entry}) != worth) note_second_answer(choice, *aside, true);
    } else if (worth < 1 && aside->piece->stance != Piece::rejected &&
               !aside->clause->names(form.not_asked) && credit({aside->entry}) == 1) {
      choice.doubt_about(*aside, " may be meant as the answer");
    }
  }
}

}  // namespace

Choice choose_one(const Group& places, const std::vector<Clause>& clauses, bool is_marked,
                  const Form& form, const Credit& credit) {
  constexpr std::size_t most_entries = 200;
  const Contest contest(places, clauses, is_marked, form);
  const Group asides = those(places, std::not_fn(&Place::is_offered));
  Choice choice;
  if (contest.candidates().empty() || contest.candidates().size() + asides.size() > most_entries) {
    const Group meant =
        those(places, [](const Place& p) { return p.piece->stance != Piece::rejected; });
    if (meant.empty()) return choice;
    choice.answer = {meant.back()};
    choice.doubt_about(*meant.back(), " may not be meant as the answer");
    return choice;
  }
  // Of equals, the last: a correction comes after its mistake.
  int best = -1;
  for (const Group& group : contest.candidates()) {
    const int prominence = contest.prominence(*group[0]);
    if (prominence >= best) choice.answer = group;
    best = std::max(best, prominence);
  }
  const Piece* const before = choice.answer[0]->before();
  const bool may_be_operand =
      form.grammar.is_formula && before != nullptr && before->gloss.role == Role::subject;
  if (places.size() == choice.answer.size() && !may_be_operand) return choice;
  const double worth = credit(entries_of(choice.answer));
  if (may_be_operand && worth < 1)  // as in "the inverse F ∪ M"
    choice.doubt_about(*choice.answer[0], " may be changed by the words before it");
  weigh_rivals(choice, contest, worth, credit);
  weigh_asides(choice, asides, worth, form, credit);
  return choice;
}

}  // namespace ordo::checker
