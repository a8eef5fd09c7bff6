#pragma once

#include <functional>

#include "checker/notation/phrase.hpp"
#include "ordo/fca/context.hpp"

namespace ordo::checker {

/// What one entry of an answer says, as lists of names: a concept is {extent, intent}, an
/// implication {premise, conclusion}, and a chain one list for each step, the lowest first.
using Item = std::vector<NameList>;

/// A stretch of a line that should hold names of one kind.
struct Slot {
  Span span;
  const Lexicon* lexicon;
  bool single = false;  ///< one name, and not a set
};

/// How one kind of entry is written. A grammar owns its lexicons.
struct Grammar {
  /// For messages: what it is, then "written" and how, as in "a set, written {a, b}".
  std::string expected;
  /// The sign that stands between the two cells of a row, where an answer is a table.
  std::string between_cells;
  std::function<Best<Item>(const Phrase&, Span)> read;
  /// Where the names should be, going by the signs alone; nothing if the span has not the shape of
  /// an entry. This tells several entries on a line apart, and finds the fault in an unreadable
  /// one. Left out where the signs tell nothing: a span then has the shape if it can be read.
  std::function<std::vector<Slot>(const Phrase&, Span)> outline = {};
};

// Building a grammar is O(n log n) in the names; reading k tokens is O(k³) at worst.

/// ({1, 2}, {a})
Grammar concept_grammar(const Context& context);
/// {a, b}
Grammar set_grammar(Lexicon lexicon);
/// a, b, c or a < b < c, as the list and a second list that is empty unless signs fix the order
Grammar sequence_grammar(Lexicon lexicon);
/// {c, d} -> {b}
Grammar implication_grammar(const Attributes& attributes);
/// a < b < c, c > b > a, the pair (a, b), or a < b, c for two pairs
Grammar chain_grammar(const Elements& elements);

/// The pairs (lower, upper) that such a chain states. Linear in them.
std::vector<Pair> pairs_in_chain(const Item& chain);

}  // namespace ordo::checker
