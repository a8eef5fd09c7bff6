#include "checker/reading/abbreviations.hpp"

#include <algorithm>

#include "checker/reading/pieces.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr std::size_t most_letters = 4000;  // of a whole answer, since writing out may double it

// A name in prose, at the head of another equation, or in the signs ^T and ^c is not a use.
bool may_be_used(const std::vector<Token>& tokens, Index i) {
  const auto is_prose = [&](Index k) {
    return k < tokens.size() && tokens[k].kind == Token::word &&
           gloss_at(tokens, {k, tokens.size()}).role != Role::unknown &&
           tokens[k].end > tokens[k].begin + 1;
  };
  const bool is_raised = i > 0 && tokens[i - 1].text == "^" && is_among(tokens[i], "T c");
  const bool has_sign = (i + 1 < tokens.size() && is_among(tokens[i + 1], "^ · * ∘ ∪ ∩ ∖ +")) ||
                        (i > 0 && is_among(tokens[i - 1], "^ · * ∘ ∪ ∩ ∖ + / ("));
  return !is_raised && (i + 1 == tokens.size() || tokens[i + 1].text != "=") &&
         (is_prose(i) ? has_sign && tokens[i - 1].text != "(" : !is_prose(i + 1) || has_sign);
}

// In "PP" a letter stands among others.
std::u32string with_name_replaced(std::u32string line, const std::u32string& name,
                                  const std::u32string& meaning) {
  const std::vector<Token> tokens = tokenize(line, Markup::drop);
  for (const Index i : indices_downward(tokens.size())) {
    const std::u32string word = code_points(tokens[i].text);
    const bool is_run = name.size() == 1 && std::ranges::all_of(word, [](char32_t c) {
                          return c >= U'A' && c <= U'Z';
                        });
    if ((word != name && !(is_run && word.find(name) != std::u32string::npos)) ||
        !may_be_used(tokens, i))
      continue;
    std::u32string written = word == name ? meaning : U"";
    for (const char32_t letter : word == name ? U"" : word)
      written += letter == name[0] ? meaning : std::u32string(1, letter);
    line.replace(tokens[i].begin, tokens[i].end - tokens[i].begin, written);
  }
  return line;
}

// The answer with the first definition that is used written out, if there is one.
std::optional<Answer> with_one_written_out(const Answer& answer, const Grammar& grammar) {
  const auto is_defined_once = [&](const std::string& name) {
    return std::ranges::count_if(answer, [&](const NumberedLine& line) {
             return tidied(line.text).starts_with(name + " =");
           }) <= 1;
  };
  for (const Index row : indices(answer.size())) {
    const std::u32string line = code_points(answer[row].text);
    const std::vector<Token> tokens = tokenize(line, Markup::drop);
    for (const Index i : indices(1, std::max<std::size_t>(tokens.size(), 2) - 1)) {
      const Token& name = tokens[i - 1];
      if (tokens[i].text != "=" || name.kind != Token::word || !is_defined_once(name.text) ||
          whole_number(name.text) || grammar.lexicons.front()->names().find(name.text) ||
          (i > 1 && (is_among(tokens[i - 2], "^ - + · * /") || whole_number(tokens[i - 2].text)) &&
           tokens[i - 2].begin > 0))
        continue;
      const Index start = tokens[i + 1].begin;
      const std::vector<Piece> rest = pieces_of({{0, utf8(line.substr(start))}}, grammar);
      if (rest.empty() || rest[0].kind != Piece::entry || !rest[0].head.empty()) continue;
      const std::u32string meaning = code_points(rest[0].text);
      Answer shorter = answer, written;
      shorter[row].text =
          utf8(line.substr(0, name.begin) + line.substr(start + rest[0].last_column));
      for (const auto& [number, text] : shorter)
        written.push_back(
            {number, utf8(with_name_replaced(code_points(text), code_points(name.text),
                                             U'(' + meaning + U')'))});
      if (!std::ranges::equal(written, shorter, {}, &NumberedLine::text, &NumberedLine::text))
        return written;
    }
  }
  return std::nullopt;
}

}  // namespace

Answer with_abbreviations_written_out(Answer answer, const Grammar& grammar) {
  constexpr std::size_t most_abbreviations = 10;
  for ([[maybe_unused]] const Index round : indices(most_abbreviations)) {
    std::size_t letters = 0;
    for (const NumberedLine& line : answer) letters += line.text.size();
    const std::optional<Answer> written =
        letters > most_letters ? std::nullopt : with_one_written_out(answer, grammar);
    if (!written) break;
    answer = *written;
  }
  return answer;
}

}  // namespace ordo::checker
