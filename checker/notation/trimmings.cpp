#include "checker/notation/trimmings.hpp"

#include <algorithm>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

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

// The signs of which the name of a set or a relation is made. None of them joins two entries.
bool is_operator(const Token& token) {
  return primes_in(token) > 0 ||
         is_one_of(token.text, {"•", "∘", "⋅", "*", "^", "⁻", "⁺", "-", "+", "∪", "∩", "∖", "\\",
                                "\\cdot", "\\circ", "\\cup", "\\cap", "\\setminus", "\\overline"});
}

// The length of a formula that names what follows it: "≺ = {", "B(G, M, I) = {", "R·R = {" or
// "{a}″ =". Brackets alone name nothing, since "{a} = {b}" may be two answers.
std::size_t length_of_naming(const Phrase& phrase, Span span) {
  constexpr std::size_t longest = 60;
  bool is_name = phrase[span.begin].kind != Token::open;
  for (const Index i :
       phrase.top_level({span.begin, std::min(span.end - 1, span.begin + longest)})) {
    const Token& token = phrase[i];
    if (i == span.begin) continue;
    if (token.text == "=") {
      const bool has_value = phrase[i + 1].kind == Token::open || phrase[i + 1].text == "∅" ||
                             primes_in(phrase[i - 1]) > 0;
      return is_name && has_value ? i + 1 - span.begin : 0;
    }
    if (is_operator(token)) {
      is_name = is_name || !is_one_of(token.text, {"-", "+", "*", "•"});
    } else if (token.kind != Token::open && token.kind != Token::close &&
               token.kind != Token::word) {
      break;
    }
  }
  return 0;
}

// How many tokens one bullet, number or label takes up at the start of the span.
std::size_t length_of_marker(const Phrase& phrase, Span span) {
  const Index at = span.begin;
  if (span.size() < 2) return 0;
  if (is_one_of(phrase[at].text, {"-", "*", "+", "•", ">", "|"})) return 1;
  if (span.size() < 3) return 0;
  const std::string& first = phrase[at].text;
  const std::string& second = phrase[at + 1].text;
  const std::string& third = phrase[at + 2].text;
  if (is_one_of(first + third, {"()", "[]"}) && whole_number(second)) return 3;
  if (whole_number(first)) {
    const bool is_decimal = second == "." && whole_number(third) && !phrase.space_before(at + 2);
    if (is_one_of(second, {".", ")", ":", "-"}) && !is_decimal) return 2;
    return phrase[at + 1].kind == Token::open && phrase.space_before(at + 1) ? 1 : 0;
  }
  if (phrase[at].kind == Token::word && is_label_word(first)) {
    if (whole_number(second) && is_one_of(third, {":", "=", "."})) return 3;
    if (is_one_of(second, {")", ":", "="})) return 2;
  }
  return length_of_naming(phrase, span);
}

bool starts_comment(const Phrase& phrase, Index at) {
  const std::string& text = phrase[at].text;
  const bool doubled = at + 1 < phrase.tokens().size() && phrase[at + 1].text == text;
  return (text == "#" || text == "%" || (text == "/" && doubled)) &&
         (at == 0 || phrase.space_before(at));
}

// "(bottom)", "- the top" or "= C1" at the end: words only, so no part of an entry is lost.
bool is_remark(const Phrase& phrase, Span span) {
  if (span.size() < 2 || span.size() > 10 || !phrase.space_before(span.begin)) return false;
  const bool in_brackets = phrase[span.begin].text == "(" && phrase.is_bracketed(span);
  const bool after_pair =
      is_one_of(phrase[span.begin].text, {"-", "="}) && phrase[span.begin - 1].text == ")";
  const IndexRange words = indices(span.begin + 1, in_brackets ? span.end - 1 : span.end);
  const auto is_word = [&](Index i) { return phrase[i].kind == Token::word; };
  const auto is_long = [&](Index i) { return phrase[i].end - phrase[i].begin > 2; };
  return std::ranges::all_of(words, is_word) &&
         (after_pair || (in_brackets && std::ranges::any_of(words, is_long)));
}

std::vector<Index> possible_ends(const Phrase& phrase, Span span) {
  std::vector<Index> ends;
  for (Index cut = span.end; cut > span.begin && ends.size() <= 4; --cut) {
    if (cut < span.end && !starts_comment(phrase, cut) && !is_remark(phrase, {cut, span.end}))
      continue;
    ends.push_back(cut);
    if (is_one_of(phrase[cut - 1].text, {".", ",", ";", "|", "\\", "?", "!"}))
      ends.push_back(cut - 1);
  }
  return ends;
}

// The span without its quotes, or without the bracket of a list that goes on in other lines.
std::optional<Span> unwrapped(const Phrase& phrase, Span span) {
  if (span.size() < 3) return std::nullopt;
  const Token& first = phrase[span.begin];
  const Token& last = phrase[span.end - 1];
  if (first.kind == Token::quote && last.kind == Token::quote) return span.inside();
  int unclosed = 0;
  for (const Index i : indices(span.begin, span.end)) {
    unclosed += static_cast<int>(phrase[i].kind == Token::open) -
                static_cast<int>(phrase[i].kind == Token::close);
  }
  if (unclosed == 1 && first.kind == Token::open) return Span{span.begin + 1, span.end};
  if (unclosed == -1 && last.kind == Token::close) return Span{span.begin, span.end - 1};
  return std::nullopt;
}

std::string filled(const std::string& cell) { return cell.empty() ? "∅" : cell; }

// A row that ends in the two measures of a rule. Requires four cells or more.
std::vector<std::string> measured_row(const std::vector<std::string>& cells, bool is_numbered) {
  const Index last = cells.size() - 1;
  if (cells.size() > (is_numbered ? 5 : 4)) return {};
  const std::string rest = cells[last - 2] + " | " + cells[last - 1] + " | " + cells[last];
  std::vector<std::string> entries = {filled(cells[last - 3]) + " -> " + rest};
  if (is_numbered && cells.size() == 4) entries.push_back(rest);
  return entries;
}

}  // namespace

std::size_t primes_in(const Token& token) {
  if (is_one_of(token.text, {"'", "\\prime"})) return 1;
  return is_one_of(token.text, {"″", "\""}) ? 2 : 0;
}

std::vector<Span> trimmings(const Phrase& phrase, Span span) {
  constexpr std::size_t most_markers = 3;  // as in "- 1. C1 ="
  std::vector<Index> begins = {span.begin};
  while (begins.size() <= most_markers) {
    const std::size_t length = length_of_marker(phrase, {begins.back(), span.end});
    if (length == 0) break;
    begins.push_back(begins.back() + length);
  }
  std::vector<Span> spans;
  for (const Index end : possible_ends(phrase, span)) {
    for (const Index begin : begins) {
      std::optional<Span> rest = Span{begin, end};
      for (int layer = 0; layer < 3 && rest && begin < end; ++layer) {
        spans.push_back(*rest);
        rest = unwrapped(phrase, *rest);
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
  const bool is_struck_out = line.ends_with("~~") && line.find("~~") < 5;
  return is_fence || is_environment || is_struck_out || std::ranges::all_of(tokens, is_rule) ||
         is_one_of(line, {"{", "}", "[", "]", "$$", "\\[", "\\]", "\\{", "\\}", "\\hline"});
}

std::vector<std::string> row_as_entries(const std::string& line, const std::string& between_cells) {
  const std::string tidy = tidied(line);
  const bool has_borders = tidy.size() > 2 && tidy.starts_with('|') && tidy.ends_with('|');
  std::vector<std::string> cells =
      has_borders ? split(tidy.substr(1, tidy.size() - 2), '|') : split(line, '\t');
  for (std::string& cell : cells) cell = tidied(cell);
  const auto starts_with_sign = [](const std::string& cell) {
    const std::vector<Token> tokens = tokenize(code_points(cell), Markup::drop);
    return !tokens.empty() && (tokens[0].kind == Token::arrow || tokens[0].kind == Token::less);
  };
  if (cells.size() < 2 || std::ranges::count(cells, "") == std::ssize(cells)) return {};
  const bool is_numbered = whole_number(cells[0]) && !starts_with_sign(cells[1]);
  std::erase_if(
      cells, [&](const std::string& cell) { return starts_with_sign(cell) && cell.size() <= 3; });
  if (cells.size() == 3 && is_numbered) cells.erase(cells.begin());
  if (cells.size() > 3 && between_cells == "->") return measured_row(cells, is_numbered);
  if (cells.size() != 2) return {};
  std::vector<std::string> entries = {filled(cells[0]) + ' ' + between_cells + ' ' +
                                      filled(cells[1])};
  if (is_numbered && whole_number(cells[0])) entries.push_back(cells[1]);
  return entries;
}

}  // namespace ordo::checker
