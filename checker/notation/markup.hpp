#pragma once

#include "checker/notation/tokens.hpp"

namespace ordo::checker {

/// Whether it is one of the signs of LaTeX and Markdown that never mean anything, such as $. O(1).
bool is_decoration(std::u32string_view spelling);

/// The tokens of the line without those that only set the type. A sign that might mean something
/// stays. Linear.
std::vector<Token> without_markup(std::vector<Token> tokens, std::u32string_view line);

}  // namespace ordo::checker
