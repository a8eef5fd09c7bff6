#pragma once

#include <map>

#include "checker/notation/lexicon.hpp"

namespace ordo::checker {

/// Names in the order typed, as positions in a lexicon.
using NameList = std::vector<Index>;

/// One line, cut into tokens, in which names and sets can be looked for.
///
/// A name may hold spaces, commas, brackets or arrows, so the line is not parsed first and its
/// names looked up after: every run of tokens that spells a name is found, and a grammar chooses
/// among them. Each search is O(k²) for k tokens, and requires a span within the line.
class Phrase {
 public:
  Phrase(std::u32string line, Markup markup, Spelling spelling);

  const std::vector<Token>& tokens() const { return tokens_; }
  const Token& operator[](Index i) const { return tokens_.at(i); }
  Span whole() const { return {0, tokens_.size()}; }
  /// The text as it was typed.
  std::string typed(Span span) const;
  /// Whether a space comes before token i, which must not be the first.
  bool space_before(Index i) const { return tokens_.at(i - 1).end < tokens_.at(i).begin; }
  /// Whether the span starts with a bracket and ends with its mate.
  bool is_bracketed(Span span) const;
  /// The tokens of the span that no bracket within it encloses, outermost brackets included.
  std::vector<Index> top_level(Span span) const;

  /// Whether the span is the letter for all names of the lexicon, such as M.
  bool is_whole(Span span, const Lexicon& lexicon) const;

  /// The span as one name.
  Best<Index> name(Span span, const Lexicon& lexicon) const;
  /// The span as names with commas or spaces between them, or run together as in "abc".
  Best<NameList> list(Span span, const Lexicon& lexicon) const;
  /// The span as a set, with or without braces; its members come sorted, and each once.
  Best<NameList> set(Span span, const Lexicon& lexicon) const;

  /// The first entry between commas that is no name. Requires a span that is no list.
  Span first_unknown(Span span, const Lexicon& lexicon) const;

 private:
  struct Match {
    Index end;
    Best<NameList> names;
    bool run_together;
  };

  const std::vector<Match>& matches_at(Index begin, const Lexicon& lexicon) const;
  void add_matches(Index begin, bool quoted, const Lexicon& lexicon,
                   std::vector<Match>& found) const;
  Best<NameList> run_together(const std::string& word, const Lexicon& lexicon) const;
  /// "A = {1}", "intent: {a}" or Python's "frozenset({1})".
  Best<NameList> set_after_label(Span span, const Lexicon& lexicon) const;
  /// Entry i is the best reading of the first i tokens of the span.
  std::vector<Best<NameList>> prefixes(Span span, const Lexicon& lexicon) const;

  std::u32string line_;
  std::vector<Token> tokens_;
  Spelling spelling_;
  mutable std::map<std::pair<const Lexicon*, Index>, std::vector<Match>> matches_;
};

}  // namespace ordo::checker
