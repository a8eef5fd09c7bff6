#pragma once

#include "checker/notation/phrase.hpp"
#include "ordo/fca/implication.hpp"
#include "ordo/io/document.hpp"

// Each function throws InputError, and takes the time of reading its lines as answers.

namespace ordo::checker {

struct ImplicationFile {
  Attributes attributes;
  Implications implications;
};

/// Reads a .imp file: implications, one on a line. Whatever stands between commas is a name, unless
/// a first line "attributes: a, b, c" lists the names; then any spelling of an answer will do.
ImplicationFile parse_implications(const Document& document);

/// The names in a list with commas, which may be in braces and have quoted names.
std::vector<std::string> parse_names(const std::string& text);

/// One implication, or one set, as it is typed on a command line.
Implication parse_implication(const std::string& text, const Attributes& attributes);
AttributeSet parse_attributes(const std::string& text, const Attributes& attributes);
NameList set_in(const std::string& text, const Lexicon& lexicon);

}  // namespace ordo::checker
