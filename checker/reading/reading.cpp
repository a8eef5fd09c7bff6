#include "checker/reading/reading.hpp"

#include <algorithm>
#include <utility>

#include "checker/reading/abbreviations.hpp"
#include "checker/reading/claims.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// An entry, and where it stands.
struct Place {
  Piece* piece;
  const Clause* clause;
  Entry entry;

  bool is_offered() const { return piece->stance == Piece::offered; }
  bool is_bracketed() const { return piece->text.find_first_of("({[") != std::string::npos; }
  bool is_enclosed() const {
    return piece->text.find_first_of("({") <= 2 &&
           piece->text.find_last_of(")}") == piece->text.size() - 1;
  }
  bool follows(const std::function<bool(const Piece&)>& is_it) const {
    return std::any_of(clause->pieces.data(), static_cast<const Piece*>(piece), is_it);
  }
  bool is_added() const {
    return std::ranges::any_of(clause->pieces,
                               [](const Piece& p) { return p.gloss.term == "also"; });
  }
  bool is_alternative() const {
    return clause->has(Role::hedges) ||
           (piece != clause->pieces.data() && piece[-1].gloss.term == "or");
  }
  bool is_in_sentence() const {
    return clause->has_subject() || clause->has(Role::unknown) || clause->has(Role::guarded) ||
           (clause->is_remark && !clause->has(Role::joins));
  }
};
using Group = std::vector<const Place*>;

Entries entries_of(const Group& group) {
  Entries entries;
  for (const Place* place : group) entries.push_back(place->entry);
  return entries;
}

std::string without_spaces(std::string text) {
  std::erase(text, ' ');
  return text;
}

// Parts the answer from the working in some lines.
class Parting {
 public:
  Parting(const Answer& lines, const Form& form, const Credit& credit, bool is_marked = false)
      : form_(form), credit_(credit), clauses_(clauses_of(pieces_of(lines, form.grammar))) {
    const auto is_bare = [](const Clause& clause) {
      return std::ranges::all_of(clause.pieces, [](const Piece& p) {
        return p.kind == Piece::entry && p.head.empty() && !p.is_partial;
      });
    };
    is_bare_ = std::ranges::all_of(clauses_, is_bare);
    const Facts facts = is_bare_ ? Facts() : form.facts({});
    for (Clause& clause : clauses_) settle_stances(clause, form, facts);
    find_places();
    reading_.is_marked = is_marked;
    // If nothing else is offered, "X = ..." is the answer under a careless label.
    if (form.shape == Form::parts || form.grammar.is_formula ||
        std::ranges::any_of(places_, &Place::is_offered))
      return;
    for (Place& place : places_) {
      if (place.piece->stance == Piece::working && is_short_name(place.piece->head))
        place.piece->stance = Piece::offered;
    }
  }

  Reading reading() {
    const Group answer =
        form_.shape == Form::list || form_.shape == Form::parts ? all_offered() : best_offered();
    for (const Place* place : answer) place->piece->stance = Piece::chosen;
    reading_.entries = entries_of(answer);
    reading_.says_none = take_none();
    if (!is_bare_)
      std::ranges::move(doubts(reading_.entries, answer), std::back_inserter(reading_.doubts));
    const auto is_fault = [](const Doubt& doubt) {
      return doubt.kind == Doubt::unreadable || doubt.kind == Doubt::unknown_name;
    };
    if (answer.empty() && !reading_.says_none && std::ranges::none_of(reading_.doubts, is_fault))
      blame_first_formula();
    return reading_;
  }

  std::vector<Doubt> doubts(const Entries& entries, const Group& answer) const {
    const Facts facts = form_.facts(entries);
    const auto fits = [&](const Piece& piece) {
      const Entry entry{piece.line, piece.item};
      return form_.fits ? form_.fits(entry) : credit_({entry}) == 1;
    };
    ClaimChecker checker(form_, facts, fits, answer.empty() ? nullptr : answer.front()->piece);
    std::vector<Doubt> all;
    for (const Clause& clause : clauses_)
      std::ranges::move(checker.doubts_in(clause, latitude_of(clause, answer)),
                        std::back_inserter(all));
    if (form_.shape == Form::list && !answer.empty() && !form_.takes_reasons)
      note_entries_in_words(entries, all);
    return all;
  }

 private:
  void find_places() {
    std::vector<std::string> headings, terms;
    for (Clause& clause : clauses_) {
      for (Piece& piece : clause.pieces) {
        if (piece.kind == Piece::entry && piece.stance == Piece::offered) {
          if (!terms.empty()) headings = std::exchange(terms, {});
        } else if (!places_.empty() && places_.back().entry.line == piece.line &&
                   piece.gloss.role != Role::plain &&
                   (piece.kind != Piece::word || !is_short_name(piece.text))) {
          const auto owner =
              std::find_if(places_.rbegin(), places_.rend(), std::mem_fn(&Place::is_offered));
          if (owner != places_.rend())
            owner->entry.reason +=
                piece.text + ' ' +
                (piece.kind == Piece::word && piece.number ? std::to_string(*piece.number) + ' '
                                                           : "");
        } else if (!piece.gloss.term.empty()) {
          terms.push_back(piece.gloss.term);
        }
        if (piece.kind == Piece::entry)
          places_.push_back(
              {&piece, &clause, {piece.line, piece.item, piece.number, "", headings}});
      }
    }
  }

  static Group those(const std::function<bool(const Place&)>& is_wanted, Group among) {
    std::erase_if(among, [&](const Place* place) { return !is_wanted(*place); });
    return among;
  }

  Group those(const std::function<bool(const Place&)>& is_wanted) const {
    Group group;
    for (const Place& place : places_) {
      if (is_wanted(place)) group.push_back(&place);
    }
    return group;
  }

  void doubt(Doubt::Kind kind, const Place& place, const std::string& message) {
    if (!std::exchange(has_doubt_, true))
      reading_.doubts.push_back({kind, excerpt(place.piece->text) + message, place.entry.line});
  }

  // An entry in a sentence may be a remark, and one in a reason may be meant. That matters only if
  // it would earn more.
  Group all_offered() {
    const Group offered = those(std::mem_fn(&Place::is_offered));
    Group answer = form_.shape == Form::parts ? structure_in(offered) : offered;
    if (is_bare_ || places_.empty()) return answer;
    double worth = answer.empty() ? -1 : credit_(entries_of(answer));
    for (const Group& other : other_readings(answer)) {
      const double its_worth = worth == 1 || other.empty() ? -1 : credit_(entries_of(other));
      if (its_worth <= worth) continue;
      Group changed;
      std::ranges::set_symmetric_difference(answer, other, std::back_inserter(changed));
      // A mere name in a sentence, as in "c can go first", was never meant as an entry.
      const auto is_name = [](const Place* p) {
        return p->is_in_sentence() && is_short_name(p->piece->text);
      };
      if (other.size() > answer.size() || !std::ranges::all_of(changed, is_name))
        doubt(Doubt::words, *changed.front(), " may or may not be part of the answer");
      // The student's word decides the suggestion, where there is one: "also", or "is not".
      const auto is_plain = [](const Place* p) {
        return p->is_offered() ? p->is_added()
                               : p->piece->stance == Piece::rejected && !p->is_bracketed();
      };
      if (std::ranges::any_of(changed, is_plain)) continue;
      answer = other;
      worth = its_worth;
    }
    return answer;
  }

  // With or without the entries of one clause, or of all sentences.
  std::vector<Group> other_readings(const Group& answer) const {
    constexpr std::size_t most_clauses = 12;
    std::vector<Group> others;
    std::vector<const Clause*> wordy;
    for (const Place& place : places_) {
      const bool is_new =
          (wordy.empty() || wordy.back() != place.clause) && wordy.size() < most_clauses;
      if (is_new && (!place.is_offered() ||
                     std::ranges::count(place.clause->pieces, Piece::word, &Piece::kind) > 0))
        wordy.push_back(place.clause);
    }
    for (const Clause* clause : wordy) {
      others.push_back(those([&](const Place& p) {
        return std::ranges::binary_search(answer, &p) != (p.clause == clause);
      }));
    }
    others.push_back(those(
        [](const Place& p) {
          return !p.is_in_sentence() || p.follows([](const Piece& x) { return x.text == ":"; });
        },
        answer));
    others.push_back(those(std::mem_fn(&Place::is_offered)));
    others.push_back(those(
        [](const Place& p) { return p.piece->stance != Piece::rejected && !p.piece->is_partial; }));
    return others;
  }

  // A structure is given at the start, under labels and in bare lines. The rest speaks about it.
  static Group structure_in(const Group& offered) {
    const auto is_talk = [](const Piece& x) {
      return (x.gloss.role == Role::is && x.text.size() > 1) ||
             (x.kind == Piece::formula && !is_short_name(x.text)) || x.is_denied;
    };
    const auto first = std::ranges::find_if(offered, [](const Place* p) {
      return !is_short_name(p->piece->text) || !p->is_in_sentence();
    });
    return those(
        [&](const Place& p) {
          const Clause& clause = *p.clause;
          const bool is_labelled = (p.is_bracketed() && p.piece->text.find_first_of("{(") > 0) ||
                                   p.piece->text.find('=') != std::string::npos;
          return (first != offered.end() && p.clause == (*first)->clause &&
                  !(p.is_in_sentence() && is_short_name(p.piece->text))) ||
                 is_labelled ||
                 (!p.is_in_sentence() && !clause.is_conclusion && !clause.has(Role::contrasts) &&
                  std::ranges::none_of(clause.pieces, is_talk));
        },
        offered);
  }

  void blame_first_formula() {
    for (const Clause& clause : clauses_) {
      for (const Piece& piece : clause.pieces) {
        if (piece.fault)
          return reading_.doubts.push_back(
              {Doubt::unreadable, piece.fault->message, piece.line, piece.fault->column});
      }
    }
  }

  // "q and r" is one answer, and so is an element on each line.
  std::vector<Group> rivals() const {
    std::vector<Group> groups;
    for (const Place* place : those(std::mem_fn(&Place::is_offered))) {
      const Place* last = groups.empty() ? nullptr : groups.back().back();
      const bool is_mere_list = !place->clause->has(Role::is) && !place->clause->has(Role::term) &&
                                !place->clause->has(Role::concludes);
      const bool adds =
          form_.shape == Form::members && last != nullptr && !place->is_alternative() &&
          place->piece->head.empty() &&
          (last->clause == place->clause || (is_mere_list && !place->is_in_sentence())) &&
          !place->is_bracketed() &&
          (!last->is_bracketed() ||
           place->follows([](const Piece& p) { return p.gloss.role == Role::joins; })) &&
          (last->clause != place->clause || place->piece[-1].gloss.role == Role::joins);
      if (!adds) groups.emplace_back();
      groups.back().push_back(place);
    }
    return groups;
  }

  // How plainly an entry is put forward as the answer.
  int rank(const Place& place, const std::vector<Group>& rivals) const {
    const Piece& piece = *place.piece;
    const bool opens = &piece == clauses_.front().pieces.data();
    const Role before =
        &piece == place.clause->pieces.data() ? Role::unknown : (&piece)[-1].gloss.role;
    const bool is_built_on_rival =
        rivals.size() < 20 && form_.grammar.is_formula &&
        std::ranges::any_of(rivals, [&](const Group& rival) {
          const std::string& part = rival[0]->piece->text;
          return part.size() > 2 &&
                 without_spaces(piece.text).find('(' + without_spaces(part) + ')') !=
                     std::string::npos;
        });
    return (opens && reading_.is_marked ? 30 : 0) + (place.is_in_sentence() ? 0 : 10) +
           (place.clause->is_conclusion ? 5 : 0) + (place.is_enclosed() ? 4 : 0) +
           (is_built_on_rival ? 3 : 0) +
           (before == Role::concludes || before == Role::answer ? 8
            : before == Role::is                                ? 2
                                                                : 0) +
           (opens && place.clause->pieces.size() == 2 ? 4 : 0) + (piece.head.empty() ? 1 : 0);
  }

  Group best_offered() {
    const std::vector<Group> groups = rivals();
    const Group asides = those([](const Place& p) {
      return p.piece->stance == Piece::mentioned || p.piece->stance == Piece::working;
    });
    if (groups.empty()) {
      if (asides.empty()) return {};
      doubt(Doubt::words, *asides.back(), " may not be meant as the answer");
      return {asides.back()};
    }
    const Group& answer = *std::max_element(
        groups.rbegin(), groups.rend(),
        [&](const Group& a, const Group& b) { return rank(*a[0], groups) < rank(*b[0], groups); });
    if (is_bare_ && groups.size() == 1) return answer;
    const double worth = credit_(entries_of(answer));
    // Among the letters and numbers of a story, none stands out as its result.
    if (groups.size() > 1 && rank(*answer[0], groups) < 3 &&
        std::ranges::any_of(
            groups, [&](const Group& g) { return g[0]->entry.item != answer[0]->entry.item; }))
      doubt(Doubt::words, *answer[0], " may not be meant as the answer");
    // In "the inverse F ∪ M" the word may be an operation.
    const Piece* const first = answer[0]->piece;
    if (worth < 1 && first != answer[0]->clause->pieces.data() && form_.grammar.is_formula &&
        (first[-1].gloss.role == Role::subject || first[-1].gloss.term == "closure"))
      doubt(Doubt::words, *answer[0], " may be changed by the words before it");
    for (const Group& rival : groups) {
      if (&rival == &answer || entries_of(rival)[0].item == answer[0]->entry.item) continue;
      const double other = credit_(entries_of(rival));
      if (other == worth ||
          (other > worth && is_step(*rival[0], answer) && !form_.grammar.is_formula && other < 1) ||
          (is_step(*rival[0], answer) && other < worth))
        continue;
      reading_.is_hedged = reading_.is_hedged || rival[0]->is_alternative() ||
                           answer[0]->is_alternative() || (is_bare_ && !rival[0]->is_in_sentence());
      doubt(Doubt::second_answer, *rival[0],
            " and " + excerpt(answer[0]->piece->text) + " are different answers");
    }
    for (const Place& other : places_) {
      if (other.is_offered() || !(other.is_alternative() || answer[0]->is_alternative()) ||
          credit_({other.entry}) == worth)
        continue;
      reading_.is_hedged = true;
      doubt(Doubt::second_answer, other,
            " and " + excerpt(answer[0]->piece->text) + " are different answers");
    }
    for (const Place* aside : asides) {
      const bool is_asked = std::ranges::none_of(aside->clause->pieces, [&](const Piece& p) {
        return is_listed(p.gloss.term, form_.not_asked);
      });

      if (is_asked && worth < 1 && credit_({aside->entry}) == 1)
        doubt(Doubt::words, *aside, " may be meant as the answer");
    }
    return answer;
  }

  bool is_step(const Place& rival, const Group& answer) const {
    if (rival.is_alternative() || answer[0]->is_alternative()) return false;
    const bool leads_to_it = rival.clause < answer[0]->clause && answer[0]->clause->is_conclusion;
    const bool is_apart = std::ranges::any_of(clauses_, [&](const Clause& c) {
      return c.has_subject() && (&c == rival.clause || (c.sentence == rival.clause->sentence &&
                                                        c.sentence != answer[0]->clause->sentence));
    });
    if (form_.is_step)
      return (leads_to_it || is_apart || rival.clause->is_remark || !rival.piece->head.empty()) &&
             form_.is_step(rival.entry.item, answer[0]->entry.item);
    // "t belongs too" and "6 is irreducible" add to the answer.
    const auto names_topic = [&](const Piece& p) {
      return p.gloss.term != "none" && is_listed(p.gloss.term, form_.topic);
    };
    const bool is_mention = !rival.is_bracketed() && !rival.is_added() &&
                            std::ranges::none_of(rival.clause->pieces, names_topic);
    return (leads_to_it && rival.is_in_sentence()) || (is_apart && is_mention);
  }

  Latitude latitude_of(const Clause& clause, const Group& answer) const {
    if (!explains(clause, answer)) return Latitude::answer;
    return clause.is_reason || answer.empty() || &clause < answer.back()->clause
               ? Latitude::working
               : Latitude::comment;
  }

  // Prose that gives reasons, and so cannot take the answer back.
  bool explains(const Clause& clause, const Group& answer) const {
    const auto has_answer = [](const Clause& c) {
      return std::ranges::count(c.pieces, Piece::chosen, &Piece::stance) > 0;
    };
    const auto has_matter = [&](const Clause& c) {
      return !has_answer(c) &&
             (c.has_subject() ||
              std::ranges::any_of(c.pieces, [](const Piece& p) { return p.kind != Piece::word; }));
    };
    if (has_answer(clause) && !form_.takes_reasons) return false;
    for (auto c = std::make_reverse_iterator(clauses_.begin() + (&clause - clauses_.data()) + 1);
         c != clauses_.rend(); ++c) {
      if (c->sentence != clause.sentence || (has_answer(*c) && !form_.takes_reasons)) break;
      if (c->is_reason || has_matter(*c) || has_answer(*c)) return true;
    }
    return !answer.empty() && &clause < answer[0]->clause && answer[0]->clause->is_conclusion;
  }

  // "none", "∅" or "there are no covers", where nothing else is offered.
  bool take_none() {
    bool says_none = false;
    for (const Clause& clause : clauses_) {
      const auto is_other = [](const Piece& p) {
        return p.kind != Piece::word && !is_empty_brackets(p);
      };
      if (!clause.is_reason && std::ranges::any_of(clause.pieces, is_other)) return false;
    }
    for (Clause& clause : clauses_) {
      for (Piece& piece : clause.pieces) {
        const bool is_none = piece.gloss.term == "none" || is_empty_brackets(piece) ||
                             (piece.gloss.term == "no" && clause.pieces.size() == 1) ||
                             (piece.is_denied && is_listed(piece.gloss.term, form_.topic) &&
                              !form_.grammar.is_formula);
        if (!is_none || clause.is_reason || clause.has_subject()) continue;
        says_none = true;
        piece = {Piece::word, piece.text, piece.line, piece.column, 0, {Role::plain}};
      }
    }
    return says_none;
  }

  static bool is_empty_brackets(const Piece& piece) {
    const std::vector<Token> tokens = tokenize(code_points(piece.text), Markup::drop);
    return is_listed(standard_text(tokens, {0, tokens.size()}), "∅ {} [] ø");
  }

  // What a list seems to lack may be said in words, as in "6 is covered by 12".
  void note_entries_in_words(const Entries& entries, std::vector<Doubt>& all) const {
    for (const Clause& clause : clauses_) {
      const auto formula = std::ranges::find_if(clause.pieces, [&](const Piece& p) {
        return p.kind == Piece::formula && p.text.find('=') == std::string::npos &&
               !form_.grammar.lexicons.empty();
      });
      if (formula == clause.pieces.end() || clause.is_reason || clause.is_remark || !all.empty())
        continue;
      if (std::ranges::count(clause.pieces, Piece::formula, &Piece::kind) == 1 &&
          is_short_name(formula->text))
        continue;  // it takes two
      if (credit_(entries) < 1)
        all.push_back({Doubt::words,
                       "what is said of " + excerpt(formula->text) + " may be part of the answer",
                       formula->line});
      return;
    }
  }

  const Form& form_;
  const Credit& credit_;
  std::vector<Clause> clauses_;
  std::vector<Place> places_;
  bool is_bare_ = false, has_doubt_ = false;
  Reading reading_;
};

}  // namespace

Reading read_answer(const Answer& answer, const Form& form, const Credit& credit) {
  const Sections sections = sections_of(
      form.grammar.is_formula ? with_abbreviations_written_out(answer, form.grammar) : answer);
  Reading reading = Parting(sections.answer, form, credit, sections.is_marked).reading();
  if (sections.working.empty()) return reading;
  // The working need not be understood, and yet must not be false.
  for (const Doubt& doubt : Parting(sections.working, form, credit).doubts(reading.entries, {})) {
    if (doubt.kind == Doubt::false_claim) reading.doubts.push_back(doubt);
  }
  return reading;
}

}  // namespace ordo::checker
