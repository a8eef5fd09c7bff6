#pragma once

#include <string>
#include <vector>

namespace ordo::checker {

/// A run of lines that a page lays out in one way.
struct Passage {
  enum Kind { prose, aligned, table } kind;
  std::vector<std::string> lines;

  /// The cells of a table, with "×" for a cross. Requires a table. Linear in the lines.
  std::vector<std::vector<std::string>> cells() const;
};

/// Cuts plain text at its blank lines, and wherever prose gives way to indented lines, to a fence
/// of "```" or to a table drawn with "|". Linear in the text.
std::vector<Passage> passages_of(const std::string& text);

}  // namespace ordo::checker
