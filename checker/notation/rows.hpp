#pragma once

#include "checker/notation/grammar.hpp"

// Grammars that a task puts together for itself. Making one is O(n log n) in the names.

namespace ordo::checker {

/// Reads a span as a list of names, or of numbers, and writes that again.
struct Cell {
  std::function<Best<NameList>(const Phrase&, Span)> read;
  std::function<std::string(const NameList&)> show;
  SharedLexicon lexicon = {};
};

Cell set_cell(Lexicon lexicon);
/// With a term such as "none", that stands for no name.
Cell name_cell(Lexicon lexicon, const std::string& term_for_nothing = "");
/// One of these groups, as its position. A group has signs and terms, with spaces between.
Cell word_cell(const std::vector<std::string>& groups);

/// A row of cells, with a space, a bar, a comma, a colon, "=" or an arrow between each two.
/// `layout` has a _ for each. Reading k tokens is O(k^cells) at worst.
Grammar row_grammar(std::string expected, const std::string& layout,
                    const std::vector<Cell>& cells);

/// Whatever `parse` takes without throwing std::runtime_error, as its text.
Grammar text_grammar(std::string expected, std::function<void(const std::string&)> parse);

/// The same for a formula in these letters.
Grammar formula_grammar(std::string expected, const std::vector<std::string>& letters,
                        std::function<void(const std::string&)> parse);

}  // namespace ordo::checker
