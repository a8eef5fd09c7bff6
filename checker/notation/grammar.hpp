#pragma once

#include <functional>
#include <memory>

#include "checker/notation/phrase.hpp"
#include "ordo/fca/context.hpp"

namespace ordo::checker {

/// What one entry of an answer says, as lists of names: a concept is {extent, intent}, an
/// implication {premise, conclusion}, and a chain one list for each step, the lowest first.
using Item = std::vector<NameList>;

/// An item that stands for a text, as a formula does; and that text. Linear.
inline Item item_of(const std::string& text) { return {NameList(text.begin(), text.end())}; }
inline std::string text_of(const Item& item) { return {item[0].begin(), item[0].end()}; }

using SharedLexicon = std::shared_ptr<const Lexicon>;

/// Names with a sign between them, and names as a set. Linear.
std::string listed(const NameList& list, const Names& names, const std::string& sign = ", ");
inline std::string as_set(const NameList& list, const Names& names) {
  return '{' + listed(list, names) + '}';
}

/// A stretch of a line that should hold names of one kind.
struct Slot {
  Span span;
  const Lexicon* lexicon;
  bool single = false;  ///< one name, and not a set
};

/// How one kind of entry is written. A grammar owns its lexicons.
struct Grammar {
  /// For messages: what it is, then "written" and how, as in "a set, written {x, y}".
  std::string expected;
  /// The sign that stands between the two cells of a row, where an answer is a table.
  std::string between_cells;
  std::vector<SharedLexicon> lexicons;
  std::function<Best<Item>(const Phrase&, Span)> read;
  /// The standard way to write what was read.
  std::function<std::string(const Item&)> show;
  /// Where the names should be, going by the signs alone; nothing if the span has not the shape of
  /// an entry. This tells several entries on a line apart, and finds the fault in an unreadable
  /// one. Left out where the signs tell nothing: a span then has the shape if it can be read.
  std::function<std::vector<Slot>(const Phrase&, Span)> outline = {};
  /// Why a span is no entry, where the grammar can say more than its outline does.
  std::function<std::string(const Phrase&, Span)> complain = {};
  /// Its entries are formulas in the names of the one lexicon, and may use abbreviations.
  bool is_formula = false;

  /// What follows "written" in `expected`. Linear in that.
  std::string sample() const { return expected.substr(expected.find("written ") + 8); }
};

// Building a grammar is O(n log n) in the names; reading k tokens is O(k³) at worst.

/// ({1, 2}, {a})
Grammar concept_grammar(const Context& context);
/// {a, b}
Grammar set_grammar(Lexicon lexicon);
/// The same, or several sets in short form, as in "∅, a, ad" or "a, b; c": one list for each set.
Grammar family_grammar(const Lexicon& lexicon);

/// a, b, c or a < b < c, as the list and a second list that is empty unless signs fix the order
Grammar sequence_grammar(Lexicon lexicon);
/// {c, d} -> {b}
Grammar implication_grammar(const Attributes& attributes);
/// a < b < c, c > b > a, the pair (a, b), or a < b, c for two pairs
Grammar chain_grammar(const Elements& elements);

/// The pairs (lower, upper) that such a chain states. Linear in them.
std::vector<Pair> pairs_in_chain(const Item& chain);

}  // namespace ordo::checker
