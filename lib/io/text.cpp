#include "ordo/io/text.hpp"

#include <algorithm>
#include <charconv>

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include "ordo/core/names.hpp"
#include "ordo/io/encoding.hpp"

namespace ordo {
namespace {

bool is_control(char32_t c) { return c != U'\n' && (c < 0x20 || (0x7F <= c && c < 0xA0)); }

icu::UnicodeString to_icu(std::string_view text) {
  return icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
}

std::string from_icu(const icu::UnicodeString& text) {
  std::string bytes;
  return text.toUTF8String(bytes);
}

}  // namespace

std::u32string code_points(std::string_view text) {
  if (is_ascii(text)) return {text.begin(), text.end()};
  const icu::UnicodeString decoded = to_icu(text);
  std::u32string points;
  for (std::int32_t i = 0; i < decoded.length(); i = decoded.moveIndex32(i, 1)) {
    points.push_back(static_cast<char32_t>(decoded.char32At(i)));
  }
  return points;
}

std::string utf8(std::u32string_view points) {
  if (std::ranges::all_of(points, [](char32_t c) { return c < 0x80; })) {
    return {points.begin(), points.end()};
  }
  icu::UnicodeString text;
  for (const char32_t c : points) text.append(static_cast<UChar32>(c));
  return from_icu(text);
}

bool is_space(char32_t c) {
  return u_isUWhiteSpace(static_cast<UChar32>(c)) != 0 || c == U'\u200B' || c == U'\u2060' ||
         c == U'\uFEFF';
}

bool is_word_character(char32_t c) {
  constexpr std::uint32_t categories = U_GC_L_MASK | U_GC_N_MASK | U_GC_M_MASK;
  return (U_GET_GC_MASK(static_cast<UChar32>(c)) & categories) != 0;
}

std::string tidied(std::string_view text) {
  // Most cells and names are one word of ASCII.
  if (std::ranges::all_of(text, [](unsigned char c) { return ' ' < c && c < 0x7F; }))
    return std::string(text);
  std::u32string tidy;
  for (const char32_t c : code_points(text)) {
    if (!is_space(c)) {
      tidy += is_control(c) ? U'\uFFFD' : c;
    } else if (!tidy.empty() && tidy.back() != U' ') {
      tidy += U' ';
    }
  }
  if (tidy.ends_with(U' ')) tidy.pop_back();
  return composed(utf8(tidy));
}

std::string case_folded(std::string_view text) {
  if (!is_ascii(text)) return from_icu(to_icu(text).foldCase());
  std::string lower(text);
  for (char& c : lower) c = 'A' <= c && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string compatibility_form(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  UErrorCode status = U_ZERO_ERROR;
  return from_icu(icu::Normalizer2::getNFKCInstance(status)->normalize(to_icu(text), status));
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> pieces;
  for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
    pieces.emplace_back(text.substr(0, at));
    text.remove_prefix(at + 1);
  }
  pieces.emplace_back(text);
  return pieces;
}

std::optional<std::size_t> whole_number(std::string_view text) {
  std::size_t value = 0;
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, value);
  return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

std::string printable(std::string_view text) {
  std::u32string points = code_points(text);

  std::ranges::replace(points, U'\t', U' ');
  std::ranges::replace_if(points, is_control, U'\uFFFD');
  return utf8(points);
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 60;
  const std::u32string points = code_points(text.substr(0, 4 * (longest + 1)));
  const std::u32string shown = points.size() > longest ? points.substr(0, longest) + U'…' : points;
  return '"' + printable(utf8(shown)) + '"';
}

std::string counted(std::size_t count, const std::string& singular) {
  const std::string many = singular.ends_with('y')
                               ? singular.substr(0, singular.size() - 1) + "ies"
                               : singular + (singular.ends_with('s') ? "es" : "s");
  return std::to_string(count) + ' ' + (count == 1 ? singular : many);
}

std::string in_words(std::vector<std::string> parts, const std::string& conjunction) {
  if (parts.size() < 2) return joined(parts, "");
  const std::string last = parts.back();
  parts.pop_back();
  return joined(parts, ", ") + ' ' + conjunction + ' ' + last;
}

std::size_t edit_distance(std::string_view first, std::string_view second) {
  const std::u32string b = code_points(second);
  std::vector<std::size_t> row = index_list(b.size() + 1);
  for (const char32_t letter : code_points(first)) {
    std::size_t diagonal = row[0]++;
    for (const Index j : indices(b.size())) {
      const std::size_t replaced = diagonal + (letter == b[j] ? 0 : 1);
      diagonal = std::exchange(row[j + 1], std::min({replaced, row[j] + 1, row[j + 1] + 1}));
    }
  }
  return row.back();
}

std::optional<std::string> nearest(std::string_view word,
                                   const std::vector<std::string>& candidates) {
  const std::string wanted = case_folded(word);
  std::optional<std::string> best;
  std::size_t least = 0;
  for (const std::string& candidate : candidates) {
    const std::string name = case_folded(candidate);
    // A long name is often cut short, which takes many edits and still points at that name.
    const bool shortened = wanted.size() >= 3 && name.find(wanted) != std::string::npos;
    const std::size_t distance = shortened && name != wanted ? 1 : edit_distance(wanted, name);
    if (!best || distance < least) {
      best = candidate;
      least = distance;
    }
  }
  return best;
}

}  // namespace ordo
