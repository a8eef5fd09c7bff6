#include "checker/notation/diagnosis.hpp"

#include <algorithm>

#include <fmt/format.h>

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

bool is_readable(const Phrase& phrase, const Slot& slot) {
  return slot.single ? bool(phrase.name(slot.span, *slot.lexicon))
                     : bool(phrase.set(slot.span, *slot.lexicon));
}

std::optional<ReadFault> name_fault(const Phrase& phrase, const Slot& slot,
                                    const std::vector<Slot>& all) {
  const Lexicon& lexicon = *slot.lexicon;
  if (is_readable(phrase, slot)) return std::nullopt;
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
  if (typed == "0" && !slot.single) message += " (the empty set is written {} or ∅)";
  if (const auto near = nearest(typed, lexicon.names().names())) {
    message += "; the nearest name is " + excerpt(*near);
  }
  const std::size_t words = words_in(phrase, unknown);  // many words are prose around a sign
  return ReadFault{column, message, words > 0 && words <= lexicon.most_words()};
}

}  // namespace

ReadFault diagnose(const Phrase& phrase, Span span, Span shown, const Grammar& grammar) {
  if (auto fault = bracket_fault(phrase, span)) return *fault;
  if (grammar.complain) return {0, grammar.complain(phrase, span)};
  const std::vector<Slot> slots =
      grammar.outline ? grammar.outline(phrase, span) : std::vector<Slot>();
  // A heading such as "Premise -> Conclusion" or "(A, B)" has the shape of an entry, and claims
  // nothing.
  const std::string text = phrase.typed(span);
  const bool claims =
      text.find('{') != std::string::npos ||
      (text != "(A, B)" && text.find("\\not") == std::string::npos &&
       std::ranges::any_of(slots, [&](const Slot& slot) { return is_readable(phrase, slot); }));
  for (const Slot& slot : slots) {
    if (auto fault = name_fault(phrase, slot, slots))
      return {fault->column, fault->message, fault->unknown_name && claims};
  }
  return {0,
          fmt::format("{} cannot be read as {}", excerpt(phrase.quoted(shown)), grammar.expected)};
}

}  // namespace ordo::checker
