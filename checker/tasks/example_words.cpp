#include "checker/tasks/example_words.hpp"

#include <algorithm>

#include "checker/notation/lexicon.hpp"
#include "checker/tasks/entries.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {

ExampleWords::ExampleWords(const Answer& answer) {
  constexpr std::size_t most_words = 20'000;
  for (const NumberedLine& line : answer) {
    const std::u32string typed = code_points(without_comment(without_list_marker(line.text)));
    const std::vector<Token> tokens = tokenize(typed, Markup::drop);
    const bool is_brace = tokens.size() == 1 && (tokens[0].text == "{" || tokens[0].text == "}");
    if (!is_brace && without_layout({line}).empty()) continue;
    for (const Token& token : tokens) {
      const bool is_decimal_point =
          token.text == "." && token.end < typed.size() && is_word_character(typed[token.end]);
      const std::string text = token.text == "Ø" ? "∅" : with_latin_look_alikes(token.text);
      const bool is_name =
          (token.kind == Token::word && text != "∅" && text != "and" && text != "etc") ||
          text == "⊥" || text == "⊤";
      words_.push_back({is_decimal_point ? "?" : text, token.text, is_name, line.number});
    }
    words_.push_back({"\n", "", false, line.number});
    if (words_.size() > most_words)
      throw Unreadable("the example has over " + std::to_string(most_words) + " words and signs",
                       line.number);
  }
}

std::string ExampleWords::text(Index ahead) const {
  return at_ + ahead < words_.size() ? words_[at_ + ahead].text : "";
}

std::size_t ExampleWords::line() const {
  return words_.empty() ? 0 : words_[std::min(at_, words_.size() - 1)].line;
}

bool ExampleWords::sees(std::string_view choices, Index ahead) const {
  return std::ranges::count(split(choices, ' '), case_folded(text(ahead))) > 0;
}

bool ExampleWords::sees_name(Index ahead) const {
  return at_ + ahead < words_.size() && words_[at_ + ahead].is_name;
}

std::optional<std::pair<std::string, std::string>> ExampleWords::glued_pair(Index ahead) const {
  const std::vector<std::string> names = split(text(ahead), 'R');
  if (names.size() != 2 || !std::ranges::all_of(names, is_short_name)) return std::nullopt;
  return std::pair(names[0], names[1]);
}

bool ExampleWords::takes(std::string_view choices) { return sees(choices) && ++at_ > 0; }

bool ExampleWords::takes_phrase(std::string_view phrase) {
  const std::vector<std::string> wanted = split(phrase, ' ');
  for (const Index i : indices(wanted.size())) {
    if (!sees(wanted[i], i)) return false;
  }
  skip(wanted.size());
  return true;
}

void ExampleWords::expect(std::string_view choices) {
  if (!takes(choices)) unexpected();
}

void ExampleWords::unexpected() const {
  fail(is_over() || sees("\n")
           ? "this ends too soon"
           : excerpt(words_[at_].typed) + " is not expected here (a remark may follow a #)");
}

}  // namespace ordo::checker
