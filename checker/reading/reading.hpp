#pragma once

#include "checker/reading/form.hpp"
#include "checker/reading/lines.hpp"

namespace ordo::checker {

/// Something beside the answer that is not accounted for.
struct LooseEnd {
  enum Kind {
    words,         ///< prose that is not known to be harmless, or a formula that cannot be checked
    unreadable,    ///< what may be meant as an entry
    unknown_name,  ///< the same, and well formed
    false_claim,

  } kind;
  std::string message;
  std::size_t line, column = 0;

  bool is_of_entry() const { return kind == unreadable || kind == unknown_name; }
};

/// The answer, parted from the working. It is the sure reading if there is no doubt, and else the
/// likeliest one.
struct AnswerReading {
  Entries entries = {};
  std::vector<LooseEnd> doubts = {};
  bool says_none = false;
  bool is_marked = false;  ///< a line "Answer:" opens it
  bool is_hedged = false;  ///< two answers of different worth are offered, and neither is preferred
  bool is_blank = false;   ///< there is nothing but layout
};

/// What the task would give for some entries, from 0 to 1.
using Credit = std::function<double(const Entries&)>;

/// Finds the answer, and accounts for all else that is written. The credit serves only to tell
/// whether another reading would matter. Throws InputError if exercises/phrases cannot be read.
/// The time is that of pieces_of, of checking each claim, and of the credit of each rival entry.
AnswerReading read_answer(const Answer& answer, const Form& form, const Credit& credit);

}  // namespace ordo::checker
