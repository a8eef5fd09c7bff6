#include "checker/proofs/words.hpp"

#include "checker/notation/lexicon.hpp"
#include "ordo/io/text.hpp"

namespace ordo::logic {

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
      words.push_back({checker::with_latin_look_alikes(text), token.begin + 1});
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
