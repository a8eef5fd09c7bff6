#include "checker/notation/line_reader.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/notation/trimmings.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

std::string with_article(const std::string& noun) {
  return (std::string_view("aeiou").find(noun.front()) == std::string_view::npos ? "a " : "an ") +
         noun;
}

std::size_t words_in(const Phrase& phrase, Span span) {
  const auto is_word = [&](Index i) { return phrase[i].kind == Token::word; };
  return static_cast<std::size_t>(std::ranges::count_if(indices(span.begin, span.end), is_word));
}

std::optional<ReadFault> bracket_fault(const Phrase& phrase, Span span) {
  std::vector<Index> open;
  for (const Index i : indices(span.begin, span.end)) {
    if (phrase[i].kind == Token::open) open.push_back(i);
    if (phrase[i].kind != Token::close) continue;
    if (open.empty())
      return ReadFault{phrase[i].begin + 1, excerpt(phrase[i].text) + " closes nothing"};
    if (!phrase.is_bracketed({open.back(), i + 1})) break;
    open.pop_back();
  }
  if (open.empty()) return std::nullopt;
  return ReadFault{phrase[open.back()].begin + 1,
                   excerpt(phrase[open.back()].text) + " is never closed"};
}

std::optional<ReadFault> name_fault(const Phrase& phrase, const Slot& slot,
                                    const std::vector<Slot>& all) {
  const Lexicon& lexicon = *slot.lexicon;
  if (slot.single ? bool(phrase.name(slot.span, lexicon)) : bool(phrase.set(slot.span, lexicon))) {
    return std::nullopt;
  }
  const Span members = phrase.is_bracketed(slot.span) ? slot.span.inside() : slot.span;
  const Span unknown = slot.single ? slot.span : phrase.first_unknown(members, lexicon);
  if (unknown.empty()) return std::nullopt;
  const std::size_t column = phrase[unknown.begin].begin + 1;
  const std::string typed = phrase.typed(unknown);
  if (phrase[unknown.begin].text == "...")
    return ReadFault{column, "write out the names in place of the dots"};
  for (const Slot& other : all) {
    if (other.lexicon != slot.lexicon && phrase.set(unknown, *other.lexicon)) {
      return ReadFault{
          column,
          fmt::format("{} is {}, not {}; the {}s come first, then the {}s", excerpt(typed),
                      with_article(other.lexicon->noun()), with_article(lexicon.noun()),
                      all.front().lexicon->noun(), all.back().lexicon->noun()),
          true};
    }
  }
  if (slot.single && phrase.list(unknown, lexicon)) {
    return ReadFault{column, fmt::format("{} is several {}s; write one on each side of a sign",
                                         excerpt(typed), lexicon.noun())};
  }
  std::string message = fmt::format("there is no {} {}", lexicon.noun(), excerpt(typed));
  if (const auto near = nearest(typed, lexicon.names().names())) {
    message += "; the nearest name is " + excerpt(*near);
  }
  const std::size_t words = words_in(phrase, unknown);  // many words are prose around a sign
  return ReadFault{column, message, words > 0 && words <= lexicon.most_words()};
}

ReadFault diagnose(const Phrase& phrase, Span span, const Grammar& grammar) {
  if (auto fault = bracket_fault(phrase, span)) return *fault;
  const std::vector<Slot> slots = grammar.outline(phrase, span);
  for (const Slot& slot : slots) {
    if (auto fault = name_fault(phrase, slot, slots)) return *fault;
  }
  return {0, fmt::format("{} cannot be read as {}", excerpt(phrase.typed(span)), grammar.expected)};
}

LineReading reading_of(const Best<Item>& entry, const Phrase& phrase, Span span) {
  if (!entry.ambiguous) return {{*entry.value}, {}};
  return {{},
          {{phrase[span.begin].begin + 1, excerpt(phrase.typed(span)) +
                                              " can be read in more than one way; use braces and "
                                              "commas, and spell each name as the task does"}}};
}

// The span cut into several entries, if each piece has the shape of one.
std::vector<Span> entries_in(const Phrase& phrase, Span span, const Grammar& grammar) {
  if (phrase.is_bracketed(span) && phrase.top_level(span).size() == 2) span = span.inside();
  for (const Token::Kind separator : {Token::semicolon, Token::comma, Token::open}) {
    std::vector<Span> pieces = {span};
    for (const Index i : phrase.top_level(span)) {
      if (phrase[i].kind != separator || i == span.begin) continue;
      pieces.back().end = i;
      pieces.push_back({separator == Token::open ? i : i + 1, span.end});
    }
    const auto has_shape = [&](Span piece) { return !grammar.outline(phrase, piece).empty(); };
    if (std::ranges::all_of(pieces, has_shape) && pieces.size() > 1) return pieces;
  }
  return {};
}

LineReading read_entries(const Phrase& phrase, const std::vector<Span>& entries,
                         const Grammar& grammar) {
  LineReading reading;
  for (const Span span : entries) {
    const Best<Item> entry = grammar.read(phrase, span);
    const LineReading one = entry ? reading_of(entry, phrase, span)
                                  : LineReading{{}, {diagnose(phrase, span, grammar)}};
    reading.items.insert(reading.items.end(), one.items.begin(), one.items.end());
    reading.faults.insert(reading.faults.end(), one.faults.begin(), one.faults.end());
  }
  return reading;
}

std::optional<LineReading> read_one_entry(const Phrase& phrase, const Grammar& grammar) {
  for (const Span span : trimmings(phrase)) {
    Best<Item> entry = grammar.read(phrase, span);
    if (!entry && phrase.is_bracketed(span)) entry = grammar.read(phrase, span.inside());
    if (entry) return reading_of(entry, phrase, span);
  }
  return std::nullopt;
}

bool says_none(const Phrase& phrase, Span span) {
  const std::string text = case_folded(standard_text(phrase.tokens(), span));
  return text == "∅" || text == "{}" || text == "ø" || text == "none" || text == "empty";
}

}  // namespace

LineReading read_line(const std::string& line, const Grammar& grammar) {
  const std::u32string points = code_points(line);
  const Phrase literal(points, Markup::keep, Spelling::strict);
  if (literal.tokens().size() > max_line_tokens) {
    return {{}, {{0, fmt::format("the line has over {} words and signs", max_line_tokens)}}};
  }
  if (auto reading = read_one_entry(literal, grammar)) return *reading;
  if (is_layout(literal)) return {};
  for (const auto& [markup, spelling] :
       {std::pair(Markup::drop, Spelling::strict), std::pair(Markup::keep, Spelling::forgiving)}) {
    if (auto reading = read_one_entry(Phrase(points, markup, spelling), grammar)) return *reading;
  }
  const Phrase loose(points, Markup::drop, Spelling::forgiving);
  if (auto reading = read_one_entry(loose, grammar)) return *reading;

  const std::vector<Span> spans = trimmings(loose);
  if (spans.empty()) return {};
  const Span bare = spans.back();
  if (says_none(loose, bare)) return {{}, {}, true};
  const std::vector<Span> entries = entries_in(loose, bare, grammar);
  return read_entries(loose, entries.empty() ? std::vector{bare} : entries, grammar);
}

}  // namespace ordo::checker
