#pragma once

#include <string>

// The pieces that a handout and a template for LaTeX are made of. Each is linear in its result.

namespace ordo::checker {

/// LaTeX that prints just this text, within latex_document.
std::string latex_text(const std::string& text);

/// Text in which paragraphs, indented lines and "|" tables are laid out as such.
std::string latex_passages(const std::string& text);

/// A whole file for pdfLaTeX or LuaLaTeX, with the fonts and the signs that its body needs.
std::string latex_document(const std::string& body);

/// The letters of the text for which pdfLaTeX will print a code such as [U+4E2D], each once.
std::u32string unprintable_letters(const std::string& text);

}  // namespace ordo::checker
