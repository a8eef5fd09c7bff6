#include "checker/reading/scanner.hpp"

#include <algorithm>

#include "checker/reading/formulas.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

class Scanner {
 public:
  Scanner(const std::string& text, const Grammar& grammar, std::vector<std::size_t> lines,
          std::vector<Piece>& pieces)
      : phrase_(code_points(text), Markup::drop, Spelling::forgiving),
        grammar_(grammar),
        formulas_(phrase_, grammar, std::move(lines)),
        pieces_(pieces) {}

  void scan_line(std::size_t place) {
    Span span = before_comment(phrase_, phrase_.whole());
    while (const std::size_t length = length_of_marker(phrase_, span)) {
      if (whole_number(phrase_[span.begin].text) > place &&
          formulas_.entry({span.begin, span.begin + 1}))
        break;
      span.begin += length;
    }
    scan(span);
    if (!span.empty() && phrase_[span.end - 1].text != ":") pieces_.push_back({Piece::stop});
  }

 private:
  void scan(Span span) {
    while (!span.empty()) span.begin = take_piece(span);
  }

  Index take_piece(Span span) {
    const Index at = span.begin;
    if (const std::optional<Index> end = end_of_remark(span)) {
      pieces_.push_back({Piece::stop, "("});
      scan({at + 1, *end - 1});
      pieces_.push_back({Piece::stop, ")"});
      return *end;
    }
    if (const std::optional<Piece> sign = as_punctuation(span)) {
      if (!sign->text.empty()) pieces_.push_back(*sign);
      return at + 1;
    }
    const std::optional<Gloss> gloss = as_prose(span);
    const Span run{at, gloss ? at + gloss->length : end_of_run(span)};
    if (!gloss || !gloss->term.empty()) {
      if (const std::optional<Index> end = take_entry_with_words(run, span, gloss.has_value()))
        return *end;
    }
    if (gloss) {
      pieces_.push_back(formulas_.piece(Piece::word, run));
      pieces_.back().gloss = *gloss;
    } else {
      std::ranges::move(formulas_.read(run), std::back_inserter(pieces_));
    }
    return run.end;
  }

  // An entry may hold words and punctuation, as "q and r" and "a -> b: support 2" do.
  std::optional<Index> take_entry_with_words(Span run, Span span, bool starts_with_word) {
    constexpr std::size_t most_tries = 16;
    const bool is_entry_already = !starts_with_word && formulas_.entry(run);
    std::vector<Index> ends;
    for (const Index i : phrase_.top_level({run.end, span.end})) {
      if (ends.size() == most_tries) break;
      const bool is_comma = is_among(phrase_[i], ", |");
      if ((i > run.end || starts_with_word) && !(is_comma && is_entry_already) &&
          (is_comma || ends_run({i, span.end}) || (starts_with_word && i == run.end)))
        ends.push_back(i);
    }
    if (ends.size() < most_tries && (run.end < span.end || starts_with_word))
      ends.push_back(span.end);
    std::ranges::reverse(ends);
    for (const Index end : ends) {
      const std::optional<Piece> entry = formulas_.entry({run.begin, end});
      if (!entry || entry->kind != Piece::entry) continue;
      pieces_.push_back(*entry);
      if (starts_with_word) pieces_.back().gloss.term = term_of(phrase_.tokens(), {run.begin, end});
      return end;
    }
    return std::nullopt;
  }

  bool is_glued(Index i, Span span) const {
    return i > 0 && i < span.end && !phrase_.space_before(i);
  }

  bool ends_sentence(Span span) const {
    const Index at = span.begin;
    return (is_among(phrase_[at], ". ?") && !is_glued(at + 1, span)) ||
           phrase_[at].kind == Token::semicolon ||
           (phrase_.typed({at, at + 1}) == "—" && !is_glued(at, span));
  }

  // What a sign does where no formula starts with it. One that does nothing has no text.
  std::optional<Piece> as_punctuation(Span span) const {
    const Token& token = phrase_[span.begin];
    Piece piece = formulas_.piece(Piece::word, {span.begin, span.begin + 1});
    const bool is_spaced = !is_glued(span.begin + 1, span);
    if (is_among(token, ": =") || (token.text == "-" && is_spaced)) {
      piece.gloss = {Role::is, "equals"};
    } else if (is_among(token, "+ × · *") && is_spaced && !pieces_.empty() &&
               pieces_.back().kind == Piece::word) {
      piece.gloss.role = Role::changes;
    } else if (token.kind == Token::arrow && !formulas_.entry({span.begin, end_of_run(span)})) {
      piece.gloss.role = Role::concludes;
    } else if (token.kind == Token::comma || (is_among(token, "| &") && is_spaced)) {
      piece.kind = Piece::comma;
    } else if (token.text == "?" && pieces_.size() > 3 &&
               (span.begin + 1 == span.end || phrase_[span.begin + 1].text != "|")) {
      piece.gloss.role = Role::hedges;
    } else if (ends_sentence(span) || token.text == "!") {
      piece.kind = Piece::stop;
    } else if (is_among(token, "- \" ' /") && !as_prose(span) &&
               (is_glued(span.begin, span) && !pieces_.empty()
                    ? pieces_.back().kind == Piece::word
                    : as_prose({span.begin + 1, span.end}).has_value())) {
      piece.text.clear();  // a hyphen or quotes among words
    } else {
      return std::nullopt;
    }
    return piece;
  }

  // The end of the longest name of the task that starts here, or of the value in "= none"; or else
  // the start.
  Index end_of_name(Span span) const {
    Index end = span.begin;
    if (end > 0 && phrase_[end - 1].text == "=" && phrase_[end].kind == Token::word) {
      if (const Gloss gloss = gloss_at(phrase_.tokens(), span); gloss.term == "none")
        end += gloss.length;
    }
    for (const auto& names : grammar_.lexicons)
      end = std::max(end, phrase_.end_of_name(span, *names));
    return end;
  }

  std::optional<Gloss> as_prose(Span span) const {
    if (span.empty()) return std::nullopt;
    const Index at = span.begin;
    const bool is_apostrophe =
        phrase_[at].text == "'" && is_glued(at, span) && is_glued(at + 1, span) &&
        (phrase_[at - 1].text == "I" || phrase_[at - 1].end > phrase_[at - 1].begin + 1);
    if (phrase_[at].kind != Token::word && !is_among(phrase_[at], "✓ ✗ № #") && !is_apostrophe)
      return std::nullopt;
    const Gloss gloss = gloss_at(phrase_.tokens(), span);
    if (gloss.length > 1 && end_of_name(span) < at + gloss.length) return gloss;
    const bool is_prose = is_short_name(phrase_[at].text)
                              ? is_short_word(span, gloss)
                              : !is_apostrophe && is_long_word(span, gloss);
    return is_prose ? std::optional(gloss) : std::nullopt;
  }

  // "a" is an article only before a noun or an adjective.
  bool is_short_word(Span span, const Gloss& gloss) const {
    const Span rest{span.begin + 1, span.end};
    if (gloss.role == Role::unknown || rest.empty() || is_glued(rest.begin, span)) return false;
    const bool is_russian = phrase_[span.begin].text.size() > 1;
    if (is_russian && end_of_name(span) == span.begin &&
        !is_statement(phrase_, {span.begin, std::min(span.end, span.begin + 3)}))
      return true;
    const Role next = phrase_[rest.begin].end > phrase_[rest.begin].begin + 1
                          ? as_prose(rest).value_or(Gloss{Role::is}).role
                          : Role::is;
    return next == Role::unknown || next == Role::plain || next == Role::subject ||
           next == Role::term || next == Role::guarded || (is_russian && next == Role::about);
  }

  bool is_long_word(Span span, const Gloss& gloss) const {
    const Index at = span.begin;
    const bool is_known = gloss.role != Role::unknown;
    const auto is_operator = [&](Index i) {
      return i < span.end && (phrase_[i].kind == Token::less || phrase_[i].kind == Token::greater ||
                              is_among(phrase_[i], "^ ∪ ∩ ∨ ∧ · ∘ *") ||
                              (!is_known && phrase_[i].kind == Token::arrow));
    };
    if (end_of_name(span) > at ||
        (gloss.role == Role::function && at + 1 < span.end &&
         gloss_at(phrase_.tokens(), {at + 1, span.end}).role != Role::about) ||
        is_operator(at + 1))
      return false;
    const auto are_names = [&](const SharedLexicon& names) {
      return bool(phrase_.list({at, at + 1}, *names));
    };
    const bool is_applied = is_glued(at + 1, span) && phrase_[at + 1].kind == Token::open;
    return is_known ||
           !(is_applied || is_operator(at - 1) || formulas_.is_label({at, at + 1}) ||
             std::ranges::any_of(grammar_.lexicons, are_names) || formulas_.entry({at, at + 1}));
  }

  // Round brackets after a space, with prose or a statement in them.
  std::optional<Index> end_of_remark(Span span) const {
    const Index at = span.begin;
    if (phrase_[at].text != "(" || is_glued(at, span)) return std::nullopt;
    const std::optional<Index> end = phrase_.end_of_bracket(span);
    if (!end || *end == at + 2) return std::nullopt;
    const Span inside = Span{at, *end}.inside();
    const auto is_word = [&](Index i) { return as_prose({i, inside.end}).has_value(); };
    const bool follows = at > 0 && phrase_[at - 1].text != "=";
    const bool is_remark =
        (std::ranges::any_of(phrase_.top_level(inside), is_word) &&
         (inside.size() == 1 || !formulas_.entry({at, *end}))) ||
        (follows && (is_statement(phrase_, inside) ||
                     (formulas_.is_label(inside) && !grammar_.is_formula && *end == span.end)));
    return is_remark ? end : std::nullopt;
  }

  bool ends_run(Span span) const {
    return ends_sentence(span) || phrase_[span.begin].text == ":" || as_prose(span) ||
           end_of_remark(span) || (grammar_.is_formula && phrase_[span.begin].kind == Token::arrow);
  }

  // Mathematics goes on up to prose or punctuation, without any comma or dash just before that.
  Index end_of_run(Span span) const {
    Index end = span.begin;
    do {
      const Span rest{end, span.end};
      end = std::max({end + 1, end_of_name(rest), phrase_.end_of_bracket(rest).value_or(0)});
    } while (end < span.end && !ends_run({end, span.end}));
    const auto is_loose = [&](Index i) {
      return is_among(phrase_[i], ", = → ⇒") ||
             (is_among(phrase_[i], "- | &") && phrase_.space_before(i)) ||
             (phrase_[i].text == "-" && is_glued(i + 1, span));
    };
    while (end > span.begin + 1 && is_loose(end - 1)) --end;
    return end;
  }

  Phrase phrase_;
  const Grammar& grammar_;
  FormulaReader formulas_;
  std::vector<Piece>& pieces_;
};

}  // namespace

void scan(const std::string& text, const std::vector<std::size_t>& lines, std::size_t place,
          const Grammar& grammar, std::vector<Piece>& pieces) {
  Scanner(text, grammar, lines, pieces).scan_line(place);
}

}  // namespace ordo::checker
