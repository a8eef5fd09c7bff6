#include "checker/notation/glossary.hpp"

#include <algorithm>
#include <map>

#include "checker/notation/data_folder.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// A stem such as "ширин*" takes an ending of up to so many letters.
constexpr std::size_t longest_ending = 5;

using Pattern = std::vector<std::u32string>;
using Glossary = std::map<std::u32string, std::map<Pattern, Gloss>>;  // by the first word

std::u32string folded_letters(const std::string& word) {
  std::u32string letters = code_points(case_folded(word));
  std::ranges::replace(letters, U'ё', U'е');
  return letters;
}

void add_phrases(Glossary& glossary, const std::string& list, Role role, const std::string& term) {
  for (const std::string& phrase : split(list, ',')) {
    Pattern pattern;
    for (const Token& token : tokenize(code_points(phrase), Markup::keep)) {
      if (token.text == "*") {
        pattern.back() += U'*';
      } else {
        pattern.push_back(folded_letters(token.text));
      }
    }
    if (pattern.empty()) continue;
    Gloss& gloss =
        glossary[pattern[0]].try_emplace(pattern, Gloss{role, "", pattern.size()}).first->second;
    if (!term.empty()) gloss.term = term;
  }
}

Glossary read_glossary() {
  const std::vector<std::string> roles = split(
      "answer concludes reason defines about joins contrasts is plain subject guarded changes "
      "denies "
      "hedges function",
      ' ');
  Glossary glossary;
  for (const char* language : {"en.toml", "ru.toml"}) {
    const auto file = TomlSection::parse(read_document(exercise_folder() / "phrases" / language));
    for (const Index i : indices(roles.size()))
      add_phrases(glossary, file.optional_text(roles[i]).value_or(""), static_cast<Role>(i + 1),
                  "");
    for (const std::string& row : file.texts("terms")) {
      const std::size_t colon = row.find(':');
      add_phrases(glossary, row.substr(colon + 1), Role::term, row.substr(0, colon));
    }
    file.refuse_other_keys();
  }
  return glossary;
}

// The word itself, and then each stem that it may have, the longest first.
std::vector<std::u32string> forms_of(const std::string& word) {
  std::vector<std::u32string> forms = {folded_letters(word)};
  for (const Index cut : indices(std::min(longest_ending + 1, forms[0].size())))
    forms.push_back(forms[0].substr(0, forms[0].size() - cut) + U'*');
  return forms;
}

}  // namespace

Gloss gloss_at(const std::vector<Token>& tokens, Span span) {
  static const Glossary glossary = read_glossary();
  const auto fits = [&](const Pattern& pattern) {
    return pattern.size() <= span.size() &&
           std::ranges::all_of(indices(1, pattern.size()), [&](Index i) {
             return std::ranges::count(forms_of(tokens[span.begin + i].text), pattern[i]) > 0;
           });
  };
  Gloss best;
  for (const std::u32string& form : forms_of(tokens[span.begin].text)) {
    const auto known = glossary.find(form);
    if (known == glossary.end()) continue;
    for (const auto& [pattern, gloss] : known->second) {
      if ((best.role == Role::unknown || gloss.length > best.length) && fits(pattern)) best = gloss;
    }
  }
  return best;
}

std::string term_of(const std::vector<Token>& tokens, Span span) {
  const Gloss gloss = span.empty() ? Gloss() : gloss_at(tokens, span);
  return gloss.length == span.size() ? gloss.term : "";
}

}  // namespace ordo::checker
