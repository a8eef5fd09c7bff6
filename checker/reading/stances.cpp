#include "checker/reading/stances.hpp"

#include <algorithm>

#include "checker/reading/formulas.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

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
    if (pieces[i].is_mathematics() || pieces[i].gloss.role == Role::joins) break;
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
        pieces[i + 2].is_mathematics() && pieces[i + 2].head.empty()) {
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
    pieces[*at].become_word(Role::plain);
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
  return before.gloss.role == Role::joins && at > 1 && clause.pieces[at - 2].is_mathematics() &&
         follows_preposition(clause, at - 2);
}

// Nothing is known of the pairs or the chains in a count, and "there is none of size 3" offers no
// empty set.
void demote_terms(Clause& clause, const Form& form) {
  const bool speaks_of_more =
      clause.has(Role::about) || (form.shape != Form::list && clause.has_subject());
  for (Piece& piece : clause.pieces) {
    const std::string& term = piece.gloss.term;
    if (form.grammar.is_formula && piece.gloss.role == Role::term && !whole_number(term) &&
        !is_listed(term, "time space delay number"))
      piece.gloss.role = Role::subject;
    if (term == "none" && piece.kind == Piece::entry && speaks_of_more)
      piece.become_word(Role::subject);
  }
}

}  // namespace

void settle_stances(Clause& clause, const Form& form, const Facts& facts) {
  demote_terms(clause, form);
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

}  // namespace ordo::checker
