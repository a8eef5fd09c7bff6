#pragma once

#include "checker/notation/grammar.hpp"

// Sets as they are written in an answer to a question about sets. The costs are as in grammar.hpp.

namespace ordo::checker {

/// A set, alone or in a plain sentence such as "The largest antichain is {a, b}". `topic` has the
/// words of the question, with spaces between. Any word that is neither one of those nor known to
/// be harmless makes the line unreadable, since it might be "not" or "except".
Grammar set_in_prose_grammar(const Lexicon& lexicon, const std::string& topic);

/// The same, or several sets in short form, as in "∅, a, ad" or "a, b; c": one list for each set.
Grammar family_grammar(const Lexicon& lexicon, const std::string& topic);

}  // namespace ordo::checker
