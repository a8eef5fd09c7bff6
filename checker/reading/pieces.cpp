#include "checker/reading/pieces.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include <fmt/format.h>

#include "checker/reading/formulas.hpp"
#include "checker/reading/scanner.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// Where a line's entry may stand, if the number that starts it counts the lines: "2: {a}", "2 (a,
// b)".
std::vector<Span> spans_after_number(const Phrase& phrase) {
  const Index begin = is_among(phrase[1], ": -") ? 2 : 1;
  if (!phrase.space_before(begin)) return {};
  std::vector<Span> spans = trimmings(phrase, {begin, phrase.whole().end});
  std::erase_if(spans, [&](Span span) { return span.begin <= 1 && phrase[1].kind != Token::open; });
  return spans;
}

// The first span that is an entry, or nearly one, and that entry.
std::optional<std::pair<Span, Piece>> first_entry(const Phrase& phrase,
                                                  const FormulaReader& reader) {
  std::vector<Span> spans = trimmings(phrase, phrase.whole());
  const auto number = phrase.tokens().empty() ? std::nullopt : whole_number(phrase[0].text);
  if (number && phrase.tokens().size() > 2 && !reader.entry({0, 1}))
    std::ranges::copy(spans_after_number(phrase), std::back_inserter(spans));
  for (const Span span : spans) {
    std::optional<Piece> entry = reader.entry(span);
    if (!entry) continue;
    if (span.begin > 0) entry->number = number;
    return std::pair(span, *entry);
  }
  return std::nullopt;
}

// The most literal way first: markup may be part of a name, and letter case may tell two apart.
std::optional<Piece> as_one_entry(const NumberedLine& line, const Grammar& grammar) {
  for (const Spelling spelling : {Spelling::strict, Spelling::forgiving}) {
    for (const Markup markup : {Markup::keep, Markup::drop}) {
      if (markup == Markup::keep && grammar.is_formula) continue;
      const Phrase phrase(code_points(line.text), markup, spelling);
      const FormulaReader reader(phrase, grammar, {line.number});
      const auto found = first_entry(phrase, reader);
      if (!found) continue;
      if (grammar.is_formula && reader.read(found->first).size() != 1) return std::nullopt;
      return found->second;
    }
  }
  return std::nullopt;
}

std::optional<Piece> as_row_or_entry(const NumberedLine& line, const Grammar& grammar) {
  for (const std::string& row : row_as_entries(line.text, grammar.between_cells)) {
    std::optional<Piece> entry = as_one_entry({line.number, row}, grammar);
    if (entry && entry->kind == Piece::entry) return entry;
  }
  return as_one_entry(line, grammar);
}

// The line after the last that goes on with this one: within its brackets, or after a sign "=".
Answer::const_iterator end_of_passage(Answer::const_iterator line, Answer::const_iterator end) {
  constexpr std::ptrdiff_t most_lines = 200;
  std::ptrdiff_t depth = 0;
  for (auto next = line; next != end && next - line < most_lines;) {
    const std::vector<Token> tokens = tokenize(code_points(next++->text), Markup::drop);
    depth += std::ranges::count(tokens, Token::open, &Token::kind) -
             std::ranges::count(tokens, Token::close, &Token::kind);
    const std::vector<Token> below =
        tokenize(code_points(next == end ? "" : next->text), Markup::drop);
    const bool goes_on =
        !below.empty() && (below[0].text == "=" || (!tokens.empty() && tokens.back().text == "="));
    if (depth <= 0 && !goes_on) return next;
  }
  return line + 1;
}

std::optional<Piece> fault_of_length(const NumberedLine& line) {
  const bool is_huge = line.text.size() > max_answer_line_bytes;
  if (!is_huge && (line.text.size() <= max_line_tokens ||
                   tokenize(code_points(line.text), Markup::keep).size() <= max_line_tokens))
    return std::nullopt;
  Piece piece{Piece::formula, "", line.number};
  piece.fault = {0, is_huge ? fmt::format("the line has over {} KiB", max_answer_line_bytes >> 10U)
                            : fmt::format("the line has over {} words and signs", max_line_tokens)};
  return piece;
}

}  // namespace

std::vector<Piece> pieces_of(const Answer& lines, const Grammar& grammar) {
  std::vector<Piece> pieces;
  for (auto line = lines.begin(); line != lines.end();) {
    std::optional<Piece> whole = fault_of_length(*line);
    // A formula may be whole, and yet go on with "=" in the next line.
    if (!whole && (!grammar.is_formula || end_of_passage(line, lines.end()) == line + 1))
      whole = as_row_or_entry(*line, grammar);
    if (whole) {
      pieces.insert(pieces.end(), {*whole, {Piece::stop}});
      ++line;
      continue;
    }
    std::vector<std::string> texts;
    std::vector<std::size_t> numbers;
    for (const auto end = end_of_passage(line, lines.end());
         line != end && (texts.empty() || !fault_of_length(*line)); ++line) {
      texts.push_back(line->text);
      numbers.push_back(line->number);
    }
    scan(joined(texts, "\n"), numbers, static_cast<std::size_t>(line - lines.begin()), grammar,
         pieces);
  }
  return pieces;
}

std::vector<Item> items_in(const std::string& line, const Grammar& grammar) {
  std::vector<Item> items;
  for (const Piece& piece : pieces_of(without_layout({{1, line}}), grammar)) {
    if (piece.kind == Piece::entry) items.push_back(piece.item);
    if (piece.kind == Piece::formula && piece.fault) throw InputError(piece.fault->message);
    if (piece.kind != Piece::formula && (piece.kind != Piece::word || piece.gloss.role == Role::is))
      continue;
    const Phrase phrase(code_points(line), Markup::drop, Spelling::forgiving);
    throw InputError(
        diagnose(phrase, trimmings(phrase, phrase.whole()).back(), phrase.whole(), grammar)
            .message);
  }
  return items;
}

}  // namespace ordo::checker
