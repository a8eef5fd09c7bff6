#include "checker/proofs/words.hpp"

#include <algorithm>

#include "checker/notation/lexicon.hpp"
#include "ordo/io/text.hpp"

namespace ordo::logic {
namespace {

// A Cyrillic х may be meant as x, but a Russian word is to be shown as it was typed.
std::string in_latin_if_letters(const std::string& word) {
  constexpr std::size_t longest_run = 3;  // aRb
  const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  const std::string latin = checker::with_latin_look_alikes(word);
  const bool is_letters = std::ranges::any_of(word, is_ascii) ||
                          (latin.size() <= longest_run && std::ranges::all_of(latin, is_ascii));
  return is_letters ? latin : word;
}

}  // namespace

Words words_of(const std::string& line) {
  Words words;
  for (const checker::Token& token : checker::tokenize(code_points(line), checker::Markup::drop)) {
    // In a formula these signs have one meaning only.
    const std::string text = token.text == "&"   ? "and"
                             : token.text == "*" ? "·"
                             : token.text == "~" ? "¬"
                                                 : token.text;
    if (token.kind == checker::Token::arrow && !words.empty() &&
        words.back().column == token.begin &&
        (words.back().text == "-" || words.back().text == "="))
      words.pop_back();  // the shaft of -->
    if (text == "\"") {
      words.insert(words.end(), 2, {"'", token.begin + 1});
    } else {
      words.push_back({in_latin_if_letters(text), token.begin + 1});
    }
  }
  return words;
}

std::string text_of(const Words& words) {
  std::vector<std::string> texts;
  for (const Word& word : words) texts.push_back(word.text);
  return joined(texts, " ");
}

}  // namespace ordo::logic
