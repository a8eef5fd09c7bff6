#include "checker/notation/set_grammars.hpp"

#include <algorithm>
#include <memory>
#include <set>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr const char* harmless_words =
    "the an one this these it its they my our i we is are be form forms of has with so thus hence "
    "therefore then get think found take for example answer result set size element elements "
    "object objects attribute attributes x here which that , ; : . = -";

struct Prose {
  Lexicon names;
  std::set<std::string> words;

  static std::string word_at(const Phrase& phrase, Span span, Index i) {
    return i >= span.begin && i < span.end ? case_folded(phrase[i].text) : "";
  }

  // A name outside the braces may be meant as one more member, so it must be plainly a word.
  bool is_harmless(const Phrase& phrase, Span span, Index i) const {
    const std::string word = word_at(phrase, span, i);
    const std::string before = word_at(phrase, span, i - 1);
    const std::string after = word_at(phrase, span, i + 1);
    const bool leads_on = words.contains(after) && phrase[i + 1].kind == Token::word;
    if (word == "a" || word == "i") return leads_on;
    if (whole_number(word)) {
      const bool counts = before == "is" || before == "=" || before == "size" || before == "width";
      return counts || after == "elements";
    }
    return words.contains(word) && !phrase.name({i, i + 1}, names);
  }

  // The one set that the sentence puts forward. One after "of" is what the question was about.
  std::optional<Span> set_in(const Phrase& phrase, Span span) const {
    std::optional<Span> found;
    bool gives_reason = false;
    const std::vector<Index> outer = phrase.top_level(span);
    for (Index k = 0; k < outer.size(); ++k) {
      const Index i = outer[k];
      const std::string word = word_at(phrase, span, i);
      const std::string before = word_at(phrase, span, i - 1);
      if (word != "{" && word != "∅") {
        gives_reason = gives_reason || (found && (word == "because" || word == "since"));
        if (!gives_reason && !is_harmless(phrase, span, i)) return std::nullopt;
        continue;
      }
      if (found || before == "with" || before == "has" || before == "-") return std::nullopt;
      if (word == "{" && ++k == outer.size()) return std::nullopt;
      if (before != "of") found = Span{i, outer[k] + 1};
    }
    const auto is_word = [&](Index i) { return phrase[i].kind == Token::word; };
    return std::ranges::any_of(outer, is_word) ? found : std::nullopt;
  }
};

// The span cut at its semicolons, or else at its commas, or else at its spaces.
std::vector<Span> short_forms_in(const Phrase& phrase, Span span) {
  const std::vector<Index> outer = phrase.top_level(span);
  std::vector<Span> pieces = {span};
  for (const Token::Kind sign : {Token::semicolon, Token::comma}) {
    for (const Index i : outer) {
      if (phrase[i].kind != sign) continue;
      pieces.back().end = i;
      pieces.push_back({i + 1, span.end});
    }
    if (pieces.size() > 1) return pieces;
  }
  for (const Index i : outer) {
    if (i == span.begin || phrase[i].kind == Token::close || !phrase.space_before(i)) continue;
    pieces.back().end = i;
    pieces.push_back({i, span.end});
  }
  return pieces;
}

// "a, b" is one set. It takes a semicolon, or a piece that is itself a set, to make several.
Best<Item> read_short_forms(const Phrase& phrase, Span span, const Lexicon& names) {
  const bool is_enclosed = phrase.is_bracketed(span) && phrase.top_level(span).size() == 2;
  const std::vector<Span> pieces = short_forms_in(phrase, is_enclosed ? span.inside() : span);
  if (pieces.size() < 2) return {};
  bool are_several = !is_enclosed && phrase[pieces[0].end].kind == Token::semicolon;
  if (!are_several && names.most_words() > 1) return {};  // the cuts may run through a name
  Best<Item> family{Item{}};
  for (const Span piece : pieces) {
    const Best<NameList> set = phrase.set(piece, names);
    // A dash may be a bullet, and does not stand for the empty set here.
    if (!set || (set.value->empty() && phrase[piece.begin].text == "-")) return {};
    const bool is_listing = std::ranges::any_of(indices(piece.begin, piece.end),
                                                [&](Index i) { return phrase[i].text == "and"; });
    are_several = are_several || (!is_listing && !phrase.name(piece, names));
    family.value->push_back(*set.value);
    family.ambiguous = family.ambiguous || set.ambiguous;
  }
  return are_several ? family : Best<Item>();
}

}  // namespace

Grammar set_in_prose_grammar(const Lexicon& lexicon, const std::string& topic) {
  const std::vector<std::string> words = split(harmless_words + (' ' + topic), ' ');
  const auto prose = std::make_shared<Prose>(Prose{lexicon, {words.begin(), words.end()}});
  prose->words.erase("");
  const Grammar plain = set_grammar(lexicon);
  Grammar grammar = plain;
  grammar.read = [=](const Phrase& phrase, Span span) {
    const Best<Item> whole = plain.read(phrase, span);
    const std::optional<Span> set = whole ? std::nullopt : prose->set_in(phrase, span);
    return set ? plain.read(phrase, *set) : whole;
  };
  grammar.outline = [=](const Phrase& phrase, Span span) {
    return plain.outline(phrase, prose->set_in(phrase, span).value_or(span));
  };
  return grammar;
}

Grammar family_grammar(const Lexicon& lexicon, const std::string& topic) {
  Grammar grammar = set_in_prose_grammar(lexicon, topic);
  grammar.read = [one = grammar.read, names = std::make_shared<Lexicon>(lexicon)](
                     const Phrase& phrase, Span span) {
    const Best<Item> several = read_short_forms(phrase, span, *names);
    return several ? several : one(phrase, span);
  };
  return grammar;
}

}  // namespace ordo::checker
