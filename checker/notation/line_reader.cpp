#include "checker/notation/line_reader.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/notation/trimmings.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

std::optional<LineReading> read_one_entry(const Phrase& phrase, Span whole,
                                          const Grammar& grammar) {
  for (const Span span : trimmings(phrase, whole)) {
    Best<Item> entry = grammar.read(phrase, span);
    if (!entry && phrase.is_bracketed(span) && phrase.top_level(span).size() == 2)
      entry = grammar.read(phrase, span.inside());
    if (!entry) continue;
    if (!entry.ambiguous) return LineReading{{*entry.value}, {}};
    return LineReading{
        {},
        {{phrase[span.begin].begin + 1,
          excerpt(phrase.typed(span)) + " can be read in more than one way; use braces and commas, "
                                        "and spell each name as the task does"}}};
  }
  return std::nullopt;
}

// The most literal way first: markup may be part of a name, and letter case may tell two apart.
std::optional<LineReading> read_as_one_entry(const std::string& line, const Grammar& grammar) {
  for (const Spelling spelling : {Spelling::strict, Spelling::forgiving}) {
    for (const Markup markup : {Markup::keep, Markup::drop}) {
      const Phrase phrase(code_points(line), markup, spelling);
      if (auto reading = read_one_entry(phrase, phrase.whole(), grammar)) return reading;
      if (markup == Markup::keep && is_layout(phrase)) return LineReading();
    }
  }
  return std::nullopt;
}

// The signs by which one entry may end and the next begin, the plainest first.
enum class Parting {
  semicolon,
  wide_gap,
  number,
  quoted_comma,
  comma,
  spaced_comma,
  bar,
  bracket,
  space,
  end
};

bool parts_entries(const Phrase& phrase, Span span, Index i, Parting parting) {
  const Token& token = phrase[i];
  const bool has_next = i + 1 < span.end;
  switch (parting) {
    case Parting::semicolon: return token.kind == Token::semicolon;
    case Parting::bar: return token.kind == Token::bar;
    case Parting::wide_gap: return token.begin - phrase[i - 1].end > 2;  // \quad leaves one too
    case Parting::number:
      return phrase.space_before(i) && whole_number(token.text) && has_next &&
             (phrase[i + 1].text == ")" || phrase[i + 1].text == ".");
    case Parting::quoted_comma:
      return token.kind == Token::comma && phrase[i - 1].kind == Token::quote;
    case Parting::comma: return token.kind == Token::comma;
    case Parting::spaced_comma:
      return token.kind == Token::comma && has_next && phrase.space_before(i + 1);
    case Parting::bracket: return token.kind == Token::open;
    default: return phrase.space_before(i);
  }
}

// The span cut into several entries, if there is a way that gives each piece the shape of one.
std::vector<Span> entries_in(const Phrase& phrase, Span span, const Grammar& grammar) {
  if (phrase.is_bracketed(span) && phrase.top_level(span).size() == 2) span = span.inside();
  const auto has_shape = [&](Span piece) {
    return std::ranges::any_of(trimmings(phrase, piece), [&](Span bare) {
      return grammar.outline ? !grammar.outline(phrase, bare).empty()
                             : bool(grammar.read(phrase, bare));
    });
  };
  for (const Index parting : indices(static_cast<Index>(Parting::end))) {
    std::vector<Span> pieces = {span};
    for (const Index i : phrase.top_level(span)) {
      if (i == span.begin || !parts_entries(phrase, span, i, static_cast<Parting>(parting)))
        continue;
      pieces.back().end = i;
      const bool is_separator = phrase[i].kind == Token::comma ||
                                phrase[i].kind == Token::semicolon || phrase[i].kind == Token::bar;
      pieces.push_back({is_separator ? i + 1 : i, span.end});
    }
    if (pieces.size() > 1 && std::ranges::all_of(pieces, has_shape)) return pieces;
  }
  return {};
}

LineReading read_entries(const Phrase& phrase, const std::vector<Span>& entries,
                         const Grammar& grammar) {
  LineReading reading;
  for (const Span span : entries) {
    std::optional<LineReading> one = read_one_entry(phrase, span, grammar);
    if (!one) one = {{}, {diagnose(phrase, trimmings(phrase, span).back(), span, grammar)}};
    reading.items.insert(reading.items.end(), one->items.begin(), one->items.end());
    reading.faults.insert(reading.faults.end(), one->faults.begin(), one->faults.end());
  }
  return reading;
}

bool says_none(const Phrase& phrase, Span span) {
  const auto ways = {"∅",         "{}",  "[]",   "ø", "none", "empty", "nothing", "no implications",
                     "no covers", "нет", "пусто"};
  return std::ranges::count(ways, case_folded(standard_text(phrase.tokens(), span))) > 0;
}

// Where a closing bracket starts that is no mere remark: "(and c)", or "(does not hold)".
std::optional<Index> start_of_amendment(const Phrase& phrase) {
  const std::vector<Index> outer = phrase.top_level(phrase.whole());
  const auto is_comment = [&](Index i) {
    return phrase[i].text == "#" || phrase[i].text == "%" || phrase[i].text == "/";
  };
  if (outer.size() < 3 || std::ranges::any_of(outer, is_comment)) return std::nullopt;
  const Index open = outer[outer.size() - 2], close = outer.back();
  if (phrase[open].text != "(" || phrase[close].text != ")" || !phrase.space_before(open))
    return std::nullopt;
  std::vector<std::string> words;
  for (const Index i : indices(open + 1, close)) words.push_back(case_folded(phrase[i].text));
  const auto joining = {"and", "or", "plus", "except"};
  const auto denials = {"does not hold", "not an antichain", "not an ideal", "not a concept",
                        "not a cover"};
  // After the verdict "no", a denial only says the same again.
  const bool says_no =
      std::ranges::any_of(outer, [&](Index i) { return case_folded(phrase[i].text) == "no"; });
  const bool amends = (words.size() == 2 && std::ranges::count(joining, words[0]) > 0) ||
                      (!says_no && std::ranges::count(denials, joined(words, " ")) > 0);
  return amends ? std::optional(open) : std::nullopt;
}

}  // namespace

LineReading read_line(const std::string& line, const Grammar& grammar) {
  if (line.size() > max_answer_line_bytes)
    return {{}, {{0, fmt::format("the line has over {} KiB", max_answer_line_bytes >> 10U)}}};
  if (line.size() > max_line_tokens &&
      tokenize(code_points(line), Markup::keep).size() > max_line_tokens) {
    return {{}, {{0, fmt::format("the line has over {} words and signs", max_line_tokens)}}};
  }
  for (const std::string& entry : row_as_entries(line, grammar.between_cells)) {
    if (auto reading = read_as_one_entry(entry, grammar); reading && !reading->items.empty())
      return *reading;
  }
  const Phrase loose(code_points(line), Markup::drop, Spelling::forgiving);
  if (const auto at = start_of_amendment(loose);
      at && !is_layout(loose) && !grammar.read(loose, loose.whole())) {
    return {{},
            {{loose[*at].begin + 1,
              "these words in brackets change the entry; write only what you claim"}}};
  }
  if (auto reading = read_as_one_entry(line, grammar)) return *reading;

  const std::vector<Span> spans = trimmings(loose, loose.whole());
  if (spans.empty()) return {};
  if (says_none(loose, spans.back())) return {{}, {}, true};
  if (spans.back().size() == 1 && loose[spans.back().begin].kind == Token::open)
    return {};  // "L = {"
  for (const Span span : spans) {
    const std::vector<Span> entries = entries_in(loose, span, grammar);
    if (!entries.empty()) return read_entries(loose, entries, grammar);
  }
  return read_entries(loose, {loose.whole()}, grammar);
}

}  // namespace ordo::checker
