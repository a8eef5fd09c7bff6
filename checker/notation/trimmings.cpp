#include "checker/notation/trimmings.hpp"

#include <algorithm>
#include <set>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// The standard text of a token, or "" past the end.
std::string text_at(const Phrase& phrase, Index i) {
  return i < phrase.tokens().size() ? phrase[i].text : "";
}

bool is_one_of(const std::string& text, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, text) != choices.end();
}

// "c", "C3" or "Answer", but not "not": only what cannot change the meaning of the line.
bool is_label_word(const std::string& word) {
  const std::string folded = case_folded(word);
  const std::u32string letters = code_points(folded);
  return letters.size() == 1 || (!letters.empty() && whole_number(utf8(letters.substr(1)))) ||
         is_one_of(folded, {"answer", "concept", "concepts", "top", "bottom", "implication",
                            "implications", "basis", "dg", "cover", "covers", "chain", "ответ"});
}

// How many tokens one bullet, number or label takes up at this place.
std::size_t length_of_marker(const Phrase& phrase, Index at) {
  const std::string first = text_at(phrase, at);
  const std::string second = text_at(phrase, at + 1);
  const std::string third = text_at(phrase, at + 2);
  if (second.empty()) return 0;
  if (is_one_of(first, {"-", "*", "+", "•", ">", "|"})) return 1;
  if (third.empty()) return 0;
  if (is_one_of(first + third, {"()", "[]"}) && whole_number(second)) return 3;
  if (whole_number(first)) {
    const bool is_decimal = second == "." && whole_number(third) && !phrase.space_before(at + 2);
    if (is_one_of(second, {".", ")", ":", "-"}) && !is_decimal) return 2;
    const bool in_table = at > 0 && phrase[at - 1].kind == Token::bar;
    if (second == "|") return in_table ? 2 : 0;
    return phrase[at + 1].kind == Token::open && phrase.space_before(at + 1) ? 1 : 0;
  }
  if (phrase[at].kind != Token::word || !is_label_word(first)) return 0;
  if (whole_number(second) && is_one_of(third, {":", "=", "."})) return 3;
  return is_one_of(second, {")", ":", "="}) ? 2 : 0;
}

bool starts_comment(const Phrase& phrase, Index at) {
  const std::string& text = phrase[at].text;
  const bool is_sign =
      text == "#" || text == "%" || (text == "/" && text_at(phrase, at + 1) == "/");
  return is_sign && (at == 0 || phrase.space_before(at));
}

std::vector<Index> possible_ends(const Phrase& phrase) {
  std::vector<Index> ends;
  for (const Index cut : indices_downward(phrase.tokens().size() + 1)) {
    if (cut < phrase.tokens().size() && !starts_comment(phrase, cut)) continue;
    ends.push_back(cut);
    if (cut > 0 && is_one_of(phrase[cut - 1].text, {".", ",", ";", "|", "\\"}))
      ends.push_back(cut - 1);
    if (ends.size() > 4) break;  // enough for a comment with a "#" in it
  }
  return ends;
}

}  // namespace

std::vector<Span> trimmings(const Phrase& phrase) {
  constexpr std::size_t most_markers = 3;  // as in "- 1. C1 ="
  std::vector<Index> begins = {0};
  while (begins.size() <= most_markers && length_of_marker(phrase, begins.back()) > 0) {
    begins.push_back(begins.back() + length_of_marker(phrase, begins.back()));
  }
  std::vector<Span> spans;
  for (const Index end : possible_ends(phrase)) {
    for (const Index begin : begins) {
      if (begin >= end) continue;
      const Span span{begin, end};
      spans.push_back(span);
      if (span.size() > 2 && phrase[begin].kind == Token::quote &&
          phrase[end - 1].kind == Token::quote) {
        spans.push_back(span.inside());
      }
    }
  }
  return spans;
}

bool is_layout(const Phrase& phrase) {
  const std::vector<Token>& tokens = phrase.tokens();
  if (tokens.empty() || starts_comment(phrase, 0)) return true;
  const std::string line = phrase.typed(phrase.whole());
  const auto is_rule = [](const Token& t) {
    return is_one_of(t.text, {"-", "|", ":", "=", "_", "*", "**"});
  };
  const bool is_fence = (line.starts_with("```") || line.starts_with("~~~")) && tokens.size() <= 4;
  const bool is_environment =
      is_one_of(tokens[0].text, {"\\begin", "\\end"}) && line.ends_with('}');
  return is_fence || is_environment || std::ranges::all_of(tokens, is_rule) ||
         is_one_of(line, {"{", "}", "[", "]", "$$", "\\[", "\\]", "\\{", "\\}", "\\hline"});
}

}  // namespace ordo::checker
