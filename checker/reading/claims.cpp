#include "checker/reading/claims.hpp"

#include <algorithm>
#include <utility>

#include "checker/reading/formulas.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

bool is_mathematics(const Piece& piece) {
  return piece.kind == Piece::entry || piece.kind == Piece::formula;
}

bool states_something(const Piece& piece) {
  const Phrase phrase(code_points(piece.text), Markup::drop, Spelling::strict);
  return is_statement(phrase, phrase.whole());
}

// It is a cost wherever it stands, as in "it runs in O(n)".
bool is_order_of_growth(const Piece& piece) {
  return piece.text.ends_with(')') &&
         is_listed(tidied(piece.text.substr(0, piece.text.find('('))), "O О Θ");
}

std::optional<std::size_t> number_in(const Piece& piece) {
  return whole_number(piece.kind == Piece::word ? piece.gloss.term : piece.text);
}

// "the width is 3", "size 2", "nine concepts" or "2 maximal cliques"
std::optional<Index> place_of_number(const std::vector<Piece>& pieces, Index at, bool may_follow) {
  for (Index i = at; i-- > 0 && i + 3 > at;) {
    if (number_in(pieces[i])) return i;
    if (pieces[i].gloss.role != Role::term) break;
  }
  for (const Index i : indices(at + 1, may_follow ? std::min(pieces.size(), at + 7) : at + 1)) {
    if (number_in(pieces[i])) return i;
    if (is_mathematics(pieces[i]) || pieces[i].gloss.role == Role::joins) break;
  }
  return std::nullopt;
}

// "The kernel is {...}" is the equation R·R⁻¹ = {...}.
void write_out_synonyms(Clause& clause, const Facts& facts) {
  std::vector<Piece>& pieces = clause.pieces;
  for (Index i = 0; i < pieces.size(); ++i) {
    const auto synonym = facts.synonyms.find(pieces[i].gloss.term);
    if (synonym == facts.synonyms.end()) continue;
    if (i + 2 < pieces.size() && pieces[i + 1].gloss.term == "equals" &&
        is_mathematics(pieces[i + 2]) && pieces[i + 2].head.empty()) {
      Piece& value = pieces[i + 2];
      value.head = synonym->second;
      value.sides = {synonym->second, value.text};
      pieces[i].gloss = {Role::plain};
    } else {
      pieces[i] = {Piece::formula, synonym->second, pieces[i].line, pieces[i].column, 0,
                   {Role::subject}};
    }
  }
}

void attach_numbers(Clause& clause, const Facts& facts) {
  std::vector<Piece>& pieces = clause.pieces;
  const bool counts =
      std::ranges::any_of(pieces, [](const Piece& p) { return p.gloss.term == "number"; });
  for (Index i = 0; i < pieces.size(); ++i) {
    std::string& term = pieces[i].gloss.term;
    if (term == "element" && !facts.numbers.contains(term) && place_of_number(pieces, i, false))
      term = "size";
    const bool is_measure = is_listed(term, "width height dimension size reference");
    if (!facts.numbers.contains(term) && !is_listed(term, "size reference")) continue;
    const std::optional<Index> at = place_of_number(pieces, i, is_measure || counts);
    if (!at || (term == "reference" && *at != i + 1)) continue;
    pieces[i].number = number_in(pieces[*at]);
    pieces[*at] = {Piece::word, pieces[*at].text, pieces[*at].line, pieces[*at].column,
                   0,           {Role::plain}};
  }
}

// A denial belongs to the next term or statement; "fails" also to the one before. Gives whether one
// is left that may belong to anything.
bool attach_denials(Clause& clause) {
  std::vector<Piece>& pieces = clause.pieces;
  const auto is_deniable = [](const Piece& p) {
    return (p.gloss.role == Role::term && !whole_number(p.gloss.term)) || p.kind == Piece::entry ||
           (p.kind == Piece::formula && states_something(p));
  };
  for (auto denial = pieces.begin(); denial != pieces.end(); ++denial) {
    if (denial->gloss.role != Role::denies) continue;
    const auto ends_reach = [&](const Piece& p) {
      return is_deniable(p) || p.text == ":" || p.gloss.role == Role::about;
    };
    auto next = std::find_if(denial, pieces.end(), ends_reach);
    if (next != pieces.end() && !is_deniable(*next)) next = pieces.end();
    const auto before =
        is_listed(denial->gloss.term, "no fails")
            ? std::find_if(std::make_reverse_iterator(denial), pieces.rend(), is_deniable)
            : pieces.rend();
    Piece* const denied = next != pieces.end()                                      ? &*next
                          : before != pieces.rend() && before->kind != Piece::entry ? &*before
                                                                                    : nullptr;
    if (denied == nullptr) continue;
    denied->is_denied = true;
    denial->gloss = {Role::plain};
  }
  return clause.has(Role::denies);
}

// "of X", "of: X" or "of X and Y"
bool follows_preposition(const Clause& clause, Index at) {
  if (at == 0) return false;
  const Piece& before = clause.pieces[at - 1];
  if (before.gloss.role == Role::about) return true;
  if (before.text == ":") return at > 1 && clause.pieces[at - 2].gloss.role == Role::about;
  return before.gloss.role == Role::joins && at > 1 && is_mathematics(clause.pieces[at - 2]) &&
         follows_preposition(clause, at - 2);
}

// How many pieces explain the formula after them, as in "each pair is taken twice: O(r)".
std::size_t length_of_lead_in(const Clause& clause) {
  const auto& pieces = clause.pieces;
  const auto sign =
      std::ranges::find_if(pieces, [](const Piece& p) { return p.text == ":" || p.text == "="; });
  const bool has_subject = std::any_of(pieces.begin(), sign, [](const Piece& p) {
    return p.gloss.role == Role::subject || p.kind != Piece::word;
  });
  return sign != pieces.end() && has_subject ? static_cast<std::size_t>(sign - pieces.begin()) : 0;
}

std::string text_of(const Clause& clause) {
  std::string text;
  for (const Piece& piece : clause.pieces) {
    if (!text.empty() || piece.gloss.role != Role::concludes)
      text += (text.empty() || piece.text == ":" ? "" : " ") + piece.text;
  }
  return text;
}

}  // namespace

bool is_listed(const std::string& term, const std::string& terms) {
  return !term.empty() && (terms == "*" || is_among({Token::word, term, 0, 0}, terms));
}

void settle_stances(Clause& clause, const Form& form, const Facts& facts) {
  for (Piece& piece : clause.pieces) {  // nothing is known of the pairs or the chains in a count
    if (form.grammar.is_formula && piece.gloss.role == Role::term &&
        !whole_number(piece.gloss.term) && !is_listed(piece.gloss.term, "time space delay number"))
      piece.gloss.role = Role::subject;
  }
  for (Piece& piece : clause.pieces) {  // "there is none of size 3" offers no empty set
    if (piece.gloss.term == "none" && piece.kind == Piece::entry &&
        (clause.has(Role::about) || (form.shape != Form::list && clause.has_subject())))
      piece = {Piece::word, piece.text, piece.line, piece.column, 0, {Role::subject}};
  }
  write_out_synonyms(clause, facts);
  if (!form.grammar.is_formula) attach_numbers(clause, facts);
  const bool has_loose_denial = attach_denials(clause);
  for (const Index i : indices(clause.pieces.size())) {
    Piece& entry = clause.pieces[i];
    if (entry.kind != Piece::entry) continue;
    const auto takes_it_back = [&](const Piece& p) {
      return p.is_denied && form.topic != "*" && is_listed(p.gloss.term, form.topic);
    };
    const auto changes_subject = [&](const Piece& p) {
      return is_listed(p.gloss.term, form.not_asked) ||
             (p.gloss.role == Role::term && !p.number && !is_listed(p.gloss.term, form.topic) &&
              facts.property(p.gloss.term, entry.text) == !p.is_denied);
    };
    const bool is_working = !entry.head.empty() && (form.is_working ? form.is_working(entry.head)
                                                                    : entry.sides.size() > 1);
    const bool is_object = follows_preposition(clause, i) && !is_order_of_growth(entry) &&
                           entry.text.find('=') == std::string::npos;
    const bool is_in_reason =
        clause.is_reason && !(form.shape == Form::parts && clause.has(Role::defines));
    if (entry.is_denied || has_loose_denial || std::ranges::any_of(clause.pieces, takes_it_back)) {
      entry.stance = Piece::rejected;
    } else if (is_working) {
      entry.stance = Piece::working;
    } else if (is_in_reason || is_object || entry.is_partial ||
               std::ranges::any_of(clause.pieces, changes_subject)) {
      entry.stance = Piece::mentioned;
    }
  }
}

// What follows "if" or "would" is not asserted, so it is only a doubt.
void ClaimChecker::note_false(const Clause& clause, const Piece& piece, const std::string& text) {
  if (clause.has(Role::guarded) || clause.has(Role::changes) || clause.has(Role::denies))
    return strange_.push_back(&piece);
  doubts_.push_back({Doubt::false_claim, excerpt(text) + " is not true", piece.line});
}

void ClaimChecker::check_formula(const Clause& clause, Index at) {
  const Piece& piece = clause.pieces[at];
  std::vector<std::string> sides = piece.sides.empty() ? std::vector{piece.text} : piece.sides;
  if (piece.stance == Piece::working && sides[0] != piece.head)
    sides.insert(sides.begin(), piece.head);
  const std::string text = joined(sides, " = ");
  const bool is_entry = piece.kind == Piece::entry;
  // An entry that is left out of a list or a structure must be known to add nothing to it.
  const bool is_left_out = form_.shape == Form::parts
                               ? piece.stance != Piece::chosen
                               : form_.shape == Form::list && is_entry &&
                                     piece.stance != Piece::chosen && !clause.has(Role::term) &&
                                     fits_(piece) == piece.is_denied;
  if (is_entry && sides.size() == 1 && !is_left_out) return;
  if (sides.size() > 1 && std::exchange(last_chain_, text) == text) return;
  const Facts::Standing standing =
      piece.fault && piece.text.empty() ? Facts::unknown : facts_.formula(text);
  if (standing == (piece.is_denied ? Facts::holds : Facts::fails))
    return note_false(clause, piece, (piece.is_denied ? "not " : "") + text);
  const auto role_at = [&](Index i) {
    return i < clause.pieces.size() ? clause.pieces[i].gloss.role : Role::unknown;
  };
  const bool is_spoken_of = is_explanation_ || is_entry || clause.has_subject() ||
                            clause.has(Role::term) || role_at(at - 1) == Role::about ||
                            role_at(at - 1) == Role::plain || role_at(at + 1) == Role::is;
  if (standing != Facts::unknown && (standing != Facts::denotes || is_spoken_of)) return;
  const bool is_misread = piece.fault && piece.fault->unknown_name;
  if (!piece.fault || (clause.has_subject() && !is_misread)) return strange_.push_back(&piece);
  doubts_.push_back({is_misread ? Doubt::unknown_name : Doubt::unreadable, piece.fault->message,
                     piece.line, piece.fault->column});
}

// Of the formulas in the clause; or else of the input, or of something that was named before.
std::optional<bool> ClaimChecker::truth_of_term(const Clause& clause, const std::string& term,
                                                bool is_denied) const {
  const auto holds_of = [&](const Piece& subject) -> std::optional<bool> {
    const std::optional<bool> has = facts_.property(term, subject.text);
    const bool is_own = is_denied && subject.kind == Piece::entry && form_.topic != "*" &&
                        is_listed(term, form_.topic);
    return is_own ? fits_(subject) : has;
  };
  std::optional<bool> truth;
  for (const Index i : indices(clause.pieces.size())) {
    const bool is_subject = is_mathematics(clause.pieces[i]) &&
                            (i == 0 || clause.pieces[i - 1].gloss.role != Role::about);
    if (const auto has = is_subject ? holds_of(clause.pieces[i]) : std::nullopt)
      truth = truth.value_or(true) && *has != is_denied;
  }
  if (truth) return truth;
  if (const auto has = facts_.property(term, "")) truth = *has != is_denied;
  if (!truth && (clause.has_subject() || std::ranges::any_of(clause.pieces, [](const Piece& p) {
                   return is_mathematics(p) && !is_short_name(p.text);
                 })))
    return truth;
  std::optional<bool> nearby;
  for (const auto& [subject, sentence] : earlier_) {
    const std::optional<bool> has = holds_of(*subject);
    if (has && sentence == clause.sentence && subject != answer_)
      nearby = nearby.value_or(false) || *has != is_denied;
    if (has) truth = truth.value_or(false) || *has != is_denied;
  }
  if (const auto has = answer_ != nullptr ? holds_of(*answer_) : std::nullopt)
    truth = truth.value_or(false) || *has != is_denied;
  return nearby == false && clause.pieces.front().gloss.term == "which" ? nearby : truth;
}

void ClaimChecker::check_term(const Clause& clause, Index at) {
  const Piece& word = clause.pieces[at];
  const std::string& term = word.gloss.term;
  std::optional<bool> truth;
  if (word.number && term == "size") {
    const auto set = std::ranges::find(clause.pieces, Piece::entry, &Piece::kind);
    const Piece* const subject = set != clause.pieces.end()  ? &*set
                                 : form_.shape == Form::list ? nullptr
                                                             : answer_;
    const bool is_false =
        subject != nullptr && !is_explanation_ && !clause.has_subject() &&
        !std::ranges::all_of(subject->item,
                             [&](const NameList& list) { return list.size() == word.number; }) &&
        facts_.formula('|' + subject->text + "| = " + std::to_string(*word.number)) == Facts::fails;
    truth = !is_false;
  } else if (word.number) {
    const bool fits =
        term == "reference" || (facts_.numbers.at(term) == *word.number) != word.is_denied;
    // "2 concepts have one object" counts only some of them.
    truth = fits || (clause.has_subject() && !is_listed(term, "width height dimension"));
  } else {
    truth = truth_of_term(clause, term, word.is_denied);
  }
  const bool has_answer = std::ranges::count(clause.pieces, Piece::chosen, &Piece::stance) > 0;
  const bool is_harmless =
      whole_number(term) ||
      is_listed(term, "size reference number element vertex time " + form_.not_asked) ||
      (word.is_denied ? is_explanation_ || clause.has_subject() ||
                            (!has_answer && !is_listed(term, form_.topic == "*" ? "" : form_.topic))
                      : !has_answer || is_listed(term, form_.topic) || clause.has_subject() ||
                            (form_.shape == Form::list &&
                             is_listed(term, "object attribute pair edge chain")));
  if (truth == false && (word.number || !clause.has_subject() || is_listed(term, form_.topic)))
    return note_false(clause, word, text_of(clause));
  if (!truth.value_or(is_harmless)) strange_.push_back(&word);
}

std::vector<Doubt> ClaimChecker::doubts_in(const Clause& clause, Latitude latitude) {
  strange_.clear();
  const std::size_t lead_in = length_of_lead_in(clause);
  for (const Index i : indices(clause.pieces.size())) {
    const Piece& piece = clause.pieces[i];
    const Role role = piece.gloss.role;
    const Latitude own = i < lead_in ? Latitude::working : latitude;
    is_explanation_ = own != Latitude::answer;
    if (is_mathematics(piece)) {
      check_formula(clause, i);
    } else if (role == Role::term) {
      check_term(clause, i);
    } else if (role == Role::denies &&
               piece.gloss.term == "fails") {  // a claim, unless it sums up a formula
      if (own != Latitude::working && (earlier_.empty() || earlier_.back().first == answer_))
        strange_.push_back(&piece);
    } else if (role == Role::unknown || role == Role::hedges ||
               (!is_explanation_ && (role == Role::guarded || role == Role::denies)) ||
               (own != Latitude::working && role == Role::changes)) {
      strange_.push_back(&piece);
    }
  }
  for (const Piece& piece : clause.pieces) {
    constexpr std::size_t most_remembered = 6;
    if (is_mathematics(piece)) earlier_.emplace_back(&piece, clause.sentence);
    if (earlier_.size() > most_remembered) earlier_.erase(earlier_.begin());
  }
  std::vector<std::string> quotes;
  for (const Piece* piece : strange_) quotes.push_back(excerpt(piece->text));
  quotes.resize(std::min<std::size_t>(quotes.size(), 4));
  if (!quotes.empty()) {
    doubts_.push_back({Doubt::words,
                       "Ordo cannot tell whether " + in_words(quotes, "or") + " changes the answer",
                       strange_[0]->line});
  }
  return std::exchange(doubts_, {});
}

}  // namespace ordo::checker
