#pragma once

#include "checker/notation/grammar.hpp"
#include "checker/tasks/judgement.hpp"

// Reading a whole answer. Each function is linear in its lines, in calls of the grammar.

namespace ordo::checker {

struct Entry {
  std::size_t line;
  Item item;
};

struct Entries {
  std::vector<Entry> entries;
  std::vector<Finding> faults;
  std::size_t unknown_names = 0;  ///< distinct faults in entries that are otherwise well formed
  bool says_none = false;

  bool says_nothing() const { return entries.empty() && !says_none; }
};

Entries read_entries(const Answer& answer, const Grammar& grammar);

/// The judgement on a list or a set of which nothing is written. It is the same whatever the right
/// answer, so it does not tell where that is empty.
Judgement nothing_listed();

/// The task whose judge gets all entries at once, if any could be read or the answer is "none".
/// Faults of reading are put before its findings.
Task whole_task(Grammar grammar, std::function<Judgement(const std::vector<Entry>&)> judge,
                std::string solution);

/// The same for an answer of one entry. Several different ones are a hedge, and earn nothing.
Task single_task(Grammar grammar, std::function<Judgement(const Entry&)> judge,
                 std::string solution);

/// The line, tidied, without a bullet or a number such as "2." before it.
std::string without_list_marker(const std::string& line);

/// The line up to a #, % or // that follows a space.
std::string without_comment(const std::string& line);

/// Reads a span as a list of names, or of numbers.
using Cell = std::function<Best<NameList>(const Phrase&, Span)>;

Cell set_cell(Lexicon lexicon);
Cell name_cell(Lexicon lexicon);
/// One of these words, as its position. `groups` has the spellings of each, with "/" between.
Cell word_cell(std::vector<std::string> groups);

/// A row of cells, with a space, a bar, a comma, a colon, "=" or an arrow between each two.
/// O(k^cells) for k tokens at worst.
Grammar row_grammar(std::string expected, std::vector<Cell> cells);

/// The lines, each with its line end; "none" if there are none.
std::string lines_of_text(const std::vector<std::string>& lines);

}  // namespace ordo::checker
