#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Small helpers for UTF-8 text. Each is linear in its input unless it says otherwise.

namespace ordo {

/// The code points of UTF-8 text, with U+FFFD for a broken sequence; and back.
std::u32string code_points(std::string_view text);
std::string utf8(std::u32string_view points);

/// Any space, the no-break and zero-width ones included. O(1).
bool is_space(char32_t c);
/// A letter, digit or accent of any script. O(1).
bool is_word_character(char32_t c);

/// The text without spaces at its ends, and with each inner run of them as one plain space.
/// A control character becomes U+FFFD, so a name can be shown anywhere.
std::string tidied(std::string_view text);

/// The text with differences of letter case removed.
std::string case_folded(std::string_view text);
/// The text with variant forms made plain: m₁ becomes m1, and a math-italic letter a letter.
std::string compatibility_form(std::string_view text);

/// The pieces between separators; there is always at least one.
std::vector<std::string> split(std::string_view text, char separator);

/// The text as a number, if it is nothing but digits and fits.
std::optional<std::size_t> whole_number(std::string_view text);

/// The text fit to be shown on a terminal: control characters other than newline become U+FFFD.
std::string printable(std::string_view text);
/// The text in double quotes for a message, shortened if it is long.
std::string excerpt(std::string_view text);

/// "1 concept", "2 concepts", "2 dependencies". Requires a noun with such a plural.
std::string counted(std::size_t count, const std::string& singular);
/// "a", "a and b", "a, b and c".
std::string in_words(std::vector<std::string> parts, const std::string& conjunction = "and");

/// How many letters must be added, removed or replaced to turn one text into the other. O(n m).
std::size_t edit_distance(std::string_view first, std::string_view second);

/// The candidate that takes the fewest edits to reach, letter case aside; none if there are no
/// candidates. O(length of the word × total length of the candidates).
std::optional<std::string> nearest(std::string_view word,
                                   const std::vector<std::string>& candidates);

}  // namespace ordo
