#pragma once

#include "checker/notation/diagnosis.hpp"
#include "checker/notation/glossary.hpp"
#include "checker/reading/lines.hpp"

namespace ordo::checker {

/// A longer line of an answer is not read. This bounds the time that one line can take.
inline constexpr std::size_t max_line_tokens = 3000;
inline constexpr std::size_t max_answer_line_bytes = 64 << 10U;

/// A stretch of an answer. Every word and sign that is not layout is in one.
struct Piece {
  enum Kind {
    entry,    ///< what the grammar reads
    formula,  ///< any other mathematics
    word,     ///< a phrase of prose, known or not
    comma,
    stop,  ///< the end of a sentence, or the bracket of a remark
  } kind;
  std::string text = {};  ///< in standard spelling
  std::size_t line = 0, column = 0, last_column = 0;
  Gloss gloss = {};  ///< of a word
  Item item = {};    ///< of an entry
  /// Of an entry that ends a chain "a = b = c": its first side, and all sides that are no labels.
  std::string head = {};
  std::vector<std::string> sides = {};
  std::optional<std::size_t> number = {};  ///< of an entry in a list, or of a term such as "width"
  std::optional<ReadFault> fault = {};     ///< of a formula: why it is no entry
  /// An entry that was only a part of what is written, as "10" is of "10 (5·2)".
  bool is_partial = false;

  // The rest depends on the sentence.
  bool is_denied = false;
  /// Of an entry. It is `chosen` if it is offered and is taken for the answer.
  enum Stance { offered, chosen, mentioned, working, rejected } stance = offered;

  bool is_mathematics() const { return kind == entry || kind == formula; }
  /// It stays in its place as a word that needs no more thought. O(1).
  void become_word(Role role) { *this = {word, text, line, column, last_column, {role}}; }
};

/// Cuts lines into pieces. A line that can be read in two ways is a fault, never a guess. A line
/// that is one entry takes the grammar's own time, and any other a few times that for each word.
std::vector<Piece> pieces_of(const Answer& lines, const Grammar& grammar);

/// The entries of a line that holds nothing else. Throws InputError with the first fault.
std::vector<Item> items_in(const std::string& line, const Grammar& grammar);

}  // namespace ordo::checker
