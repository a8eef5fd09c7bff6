#pragma once

#include <string>
#include <vector>

#include "ordo/core/index.hpp"

namespace ordo::checker {

/// A word or a sign of an answer, whichever way it was spelt.
struct Token {
  enum Kind { word, open, close, comma, semicolon, bar, arrow, less, greater, quote, other };

  Kind kind;
  std::string text;  ///< the standard spelling: "→" for -> and \to, "m1" for m_{1} and m₁
  Index begin, end;  ///< its place in the line, in code points
};

/// Whether $, `, **, \left and their like are decoration to drop, or may be part of a name.
enum class Markup { keep, drop };

/// The one lexer of answers and proofs. R⁻¹, R^{-1} and R^-1 all give R, ^, -, 1. Linear in the
/// line.
std::vector<Token> tokenize(const std::u32string& line, Markup markup);

/// Whether it is one of these standard spellings, which have spaces between them. Linear in those.
bool is_among(const Token& token, std::string_view signs);

/// A number, or a letter with any digits after it. Linear in it.
bool is_short_name(const std::string& word);

/// Consecutive tokens, from `begin` up to but not including `end`.
struct Span {
  Index begin, end;

  std::size_t size() const { return end - begin; }
  bool empty() const { return begin == end; }
  Span inside() const { return {begin + 1, end - 1}; }
};

}  // namespace ordo::checker
