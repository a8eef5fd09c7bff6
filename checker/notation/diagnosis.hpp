#pragma once

#include "checker/notation/grammar.hpp"

namespace ordo::checker {

/// Why some of a line could not be read.
struct ReadFault {
  std::size_t column;  ///< from 1; 0 for the line as a whole
  std::string message;
  /// The entry is well formed and only a name in it is unknown, so it does claim something.
  bool unknown_name = false;
};

/// The first thing that keeps the grammar from reading a span: a bracket, a name, or its shape.
/// `shown` is the text to quote where it is the shape. About the grammar's own time.
ReadFault diagnose(const Phrase& phrase, Span span, Span shown, const Grammar& grammar);

}  // namespace ordo::checker
