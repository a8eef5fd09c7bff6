#include <algorithm>

#include "checker/notation/grammar.hpp"

namespace ordo::checker {
namespace {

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
    const bool is_listing = std::ranges::any_of(
        indices(piece.begin, piece.end), [&](Index i) { return is_among(phrase[i], "and и"); });
    are_several = are_several || (!is_listing && !phrase.name(piece, names));
    family.value->push_back(*set.value);
    family.ambiguous = family.ambiguous || set.ambiguous;
  }
  return are_several ? family : Best<Item>();
}

}  // namespace

Grammar family_grammar(const Lexicon& lexicon) {
  Grammar grammar = set_grammar(lexicon);
  grammar.read = [one = grammar.read, names = grammar.lexicons[0]](const Phrase& phrase,
                                                                   Span span) {
    const Best<Item> several = read_short_forms(phrase, span, *names);
    return several ? several : one(phrase, span);
  };
  return grammar;
}

}  // namespace ordo::checker
