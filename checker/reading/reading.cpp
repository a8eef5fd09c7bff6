#include "checker/reading/reading.hpp"

#include <algorithm>

#include "checker/reading/abbreviations.hpp"
#include "checker/reading/claims.hpp"
#include "checker/reading/places.hpp"
#include "checker/reading/stances.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

bool is_bare(const std::vector<Clause>& clauses) {
  return std::ranges::all_of(clauses, [](const Clause& clause) {
    return std::ranges::all_of(clause.pieces, [](const Piece& p) {
      return p.kind == Piece::entry && p.head.empty() && !p.is_partial;
    });
  });
}

std::vector<Clause> clauses_with_stances(const Answer& lines, const Form& form) {
  std::vector<Clause> clauses = clauses_of(pieces_of(lines, form.grammar));
  const Facts facts = is_bare(clauses) ? Facts() : form.facts({});
  for (Clause& clause : clauses) settle_stances(clause, form, facts);
  return clauses;
}

// If nothing else is offered, "X = ..." is the answer under a careless label.
void forgive_label(std::vector<Place>& places, const Form& form) {
  if (form.shape == Form::parts || form.grammar.is_formula ||
      std::ranges::any_of(places, &Place::is_offered))
    return;
  for (const Place& place : places) {
    if (place.piece->stance == Piece::working && is_short_name(place.piece->head))
      place.piece->stance = Piece::offered;
  }
}

bool is_empty_set(const Piece& piece) {
  const std::vector<Token> tokens = tokenize(code_points(piece.text), Markup::drop);
  return is_listed(standard_text(tokens, {0, tokens.size()}), "∅ {} [] ø");
}

// "none", "∅" or "there are no covers", where no other mathematics stands outside a reason. Those
// words are then accounted for.
bool take_none(std::vector<Clause>& clauses, const Form& form) {
  const auto is_other = [](const Piece& p) { return p.kind != Piece::word && !is_empty_set(p); };
  if (std::ranges::any_of(clauses, [&](const Clause& c) {
        return !c.is_reason && std::ranges::any_of(c.pieces, is_other);
      }))
    return false;
  bool says_none = false;
  for (Clause& clause : clauses) {
    for (Piece& piece : clause.pieces) {
      const bool is_none =
          piece.gloss.term == "none" || is_empty_set(piece) ||
          (piece.gloss.term == "no" && clause.pieces.size() == 1) ||
          (piece.is_denied && is_listed(piece.gloss.term, form.topic) && !form.grammar.is_formula);
      if (!is_none || clause.is_reason || clause.has_subject()) continue;
      says_none = true;
      piece.become_word(Role::plain);
    }
  }
  return says_none;
}

// A clause has more latitude once its sentence has turned from the answer to something else.
std::vector<Latitude> latitudes_of(const std::vector<Clause>& clauses, const Group& answer,
                                   const Form& form) {
  std::vector<Latitude> latitudes;
  bool has_turned = false;
  for (const Clause& clause : clauses) {
    if (!latitudes.empty() && clause.sentence != clauses[latitudes.size() - 1].sentence)
      has_turned = false;
    const bool has_matter =
        clause.has_subject() ||
        std::ranges::count(clause.pieces, Piece::word, &Piece::kind) < std::ssize(clause.pieces);
    has_turned =
        clause.has_answer() ? form.takes_reasons : has_turned || clause.is_reason || has_matter;
    const bool leads_to_answer = !answer.empty() && &clause < answer.front()->clause &&
                                 answer.front()->clause->is_conclusion;
    const bool is_working = clause.is_reason || answer.empty() || &clause < answer.back()->clause;
    latitudes.push_back(!has_turned && !leads_to_answer ? Latitude::answer
                        : is_working                    ? Latitude::working
                                                        : Latitude::comment);
  }
  return latitudes;
}

std::vector<LooseEnd> doubts_in(const std::vector<Clause>& clauses, const Group& answer,
                                const Entries& entries, const Form& form, const Credit& credit) {
  const Facts facts = form.facts(entries);
  const auto fits = [&](const Piece& piece) {
    const Entry entry{piece.line, piece.item};
    return form.fits ? form.fits(entry) : credit({entry}) == 1;
  };
  ClaimChecker checker(form, facts, fits, answer.empty() ? nullptr : answer.front()->piece);
  const std::vector<Latitude> latitudes = latitudes_of(clauses, answer, form);
  std::vector<LooseEnd> doubts;
  for (const Index i : indices(clauses.size()))
    std::ranges::move(checker.doubts_in(clauses[i], latitudes[i]), std::back_inserter(doubts));
  return doubts;
}

// What a list seems to lack may be said in words, as in "6 is covered by 12". That takes two names,
// and "a loop at b" only one.
std::optional<LooseEnd> entry_in_words(const std::vector<Clause>& clauses, Form::Shape shape) {
  for (const Clause& clause : clauses) {
    std::vector<const Piece*> names;
    for (const Piece& piece : clause.pieces) {
      if (piece.is_mathematics() && piece.stance != Piece::chosen &&
          piece.text.find('=') == std::string::npos)
        names.push_back(&piece);
    }
    if (clause.is_reason || clause.is_remark || names.empty() ||
        (shape == Form::list && names.size() == 1 &&
         (is_short_name(names[0]->text) || names[0]->kind == Piece::entry)))
      continue;
    return LooseEnd{LooseEnd::words,
                    "what is said of " + excerpt(names[0]->text) + " may be part of the answer",
                    names[0]->line};
  }
  return std::nullopt;
}

// Known words may still change a formula, as "per row" does after a cost.
std::optional<LooseEnd> qualification_in_words(const std::vector<Clause>& clauses) {
  bool follows_answer = false;
  for (const Clause& clause : clauses) {
    follows_answer = follows_answer && !clause.is_reason && !clause.is_conclusion;
    for (const Piece& piece : clause.pieces) {
      if (follows_answer &&
          is_listed(piece.gloss.term, clause.has_answer() ? "each operation growth" : "growth"))
        return LooseEnd{LooseEnd::words, excerpt(piece.text) + " may change the answer",
                        piece.line};
      follows_answer = follows_answer || piece.stance == Piece::chosen;
    }
  }
  return std::nullopt;
}

// Or they may add to a list or a set, as "and all loops" does.
std::optional<LooseEnd> extension_in_words(const std::vector<Clause>& clauses) {
  bool follows_answer = false;
  for (const Clause& clause : clauses) {
    const Piece* link = nullptr;  // "and" or "with", while only words without a verb have followed
    follows_answer = follows_answer && !clause.is_reason && !clause.is_conclusion;
    for (const Piece& piece : clause.pieces) {
      const Role role = piece.gloss.role;
      if (piece.is_mathematics() || role == Role::is || role == Role::denies || piece.is_denied)
        link = nullptr;
      follows_answer = piece.stance == Piece::chosen || (follows_answer && role != Role::is);
      if (follows_answer && role == Role::joins && link == nullptr &&
          (clause.has_answer() || &piece == clause.pieces.data()))
        link = &piece;
    }
    if (link != nullptr && link != &clause.pieces.back())
      return LooseEnd{LooseEnd::words,
                      "what follows " + excerpt(link->text) + " may add to the answer", link->line};
    if (!clause.has_answer() && !clause.pieces.empty()) follows_answer = false;
  }
  return std::nullopt;
}

std::optional<LooseEnd> change_in_words(const std::vector<Clause>& clauses, const Form& form) {
  if (form.grammar.is_formula) return qualification_in_words(clauses);
  return form.takes_reasons ? std::nullopt : extension_in_words(clauses);
}

std::optional<LooseEnd> first_fault(const std::vector<Clause>& clauses) {
  for (const Clause& clause : clauses) {
    for (const Piece& piece : clause.pieces) {
      if (piece.fault)
        return LooseEnd{LooseEnd::unreadable, piece.fault->message, piece.line,
                        piece.fault->column};
    }
  }
  return std::nullopt;
}

AnswerReading read_section(const Answer& lines, bool is_marked, const Form& form,
                           const Credit& credit) {
  std::vector<Clause> clauses = clauses_with_stances(lines, form);
  const bool has_only_entries = is_bare(clauses);
  std::vector<Place> places = places_in(clauses);
  forgive_label(places, form);
  Group all;
  for (const Place& place : places) all.push_back(&place);
  const bool wants_all = form.shape == Form::list || form.shape == Form::parts;
  const Choice choice =
      wants_all ? choose_all(all, form, credit) : choose_one(all, clauses, is_marked, form, credit);
  for (const Place* place : choice.answer) place->piece->stance = Piece::chosen;

  AnswerReading reading{entries_of(choice.answer),
                        {},
                        choice.answer.empty() && take_none(clauses, form),
                        is_marked,
                        choice.is_hedged};
  std::vector<LooseEnd>& doubts = reading.doubts;
  if (!has_only_entries) doubts = doubts_in(clauses, choice.answer, reading.entries, form, credit);
  if (const auto doubt = change_in_words(clauses, form)) doubts.push_back(*doubt);
  if (choice.doubt) doubts.insert(doubts.begin(), *choice.doubt);
  if (choice.answer.empty()) {
    const bool has_fault = std::ranges::any_of(doubts, &LooseEnd::is_of_entry);
    if (const auto fault = reading.says_none || has_fault ? std::nullopt : first_fault(clauses))
      doubts.push_back(*fault);
  } else if (form.shape == Form::parts ||
             (wants_all && !form.takes_reasons && !form.grammar.lexicons.empty())) {
    const bool is_sure_so_far =
        std::ranges::count(doubts, LooseEnd::false_claim, &LooseEnd::kind) == std::ssize(doubts);
    if (const auto doubt = entry_in_words(clauses, form.shape);
        doubt && is_sure_so_far && credit(reading.entries) < 1)
      doubts.push_back(*doubt);
  }
  return reading;
}

// Bare entries above "Answer:", none of which comes again below, may be the start of the answer.
void offer_start_of_list(AnswerReading& reading, std::vector<Clause>& working,
                         const Credit& credit) {
  Entries all;
  for (const Place& place : places_in(working)) {
    if (std::ranges::count(reading.entries, place.entry.item, &Entry::item) > 0) return;
    all.push_back(place.entry);
  }
  std::ranges::copy(reading.entries, std::back_inserter(all));
  if (reading.entries.empty() || credit(all) <= credit(reading.entries)) return;
  reading.doubts.push_back({LooseEnd::words,
                            "this stands above \"Answer:\", and may be part of the answer",
                            all[0].line});
  reading.entries = all;
  reading.is_marked = false;
}

}  // namespace

AnswerReading read_answer(const Answer& answer, const Form& form, const Credit& credit) {
  const Sections sections = sections_of(
      form.grammar.is_formula ? with_abbreviations_written_out(answer, form.grammar) : answer);
  AnswerReading reading = read_section(sections.answer, sections.is_marked, form, credit);
  reading.is_blank = sections.answer.empty();
  if (sections.working.empty()) return reading;
  std::vector<Clause> working = clauses_with_stances(sections.working, form);
  if (form.shape == Form::list && is_bare(working)) offer_start_of_list(reading, working, credit);
  // The working need not be understood, and yet must not be false.
  for (const LooseEnd& doubt : doubts_in(working, {}, reading.entries, form, credit)) {
    if (doubt.kind == LooseEnd::false_claim) reading.doubts.push_back(doubt);
  }
  return reading;
}

}  // namespace ordo::checker
