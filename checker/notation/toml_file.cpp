#include "checker/notation/toml_file.hpp"

#include <algorithm>

#include "ordo/io/detail/layout_lines.hpp"
#include "ordo/io/encoding.hpp"
#include "ordo/io/files.hpp"

namespace ordo::checker {
namespace {

constexpr std::size_t max_toml_bytes = 4 * mebibyte;

// Of the comment, the text in quotes or the one other character that starts the text.
std::size_t length_of_toml_token(std::string_view text) {
  if (text[0] == '#') return std::min(text.find('\n'), text.size());
  if (text[0] != '"' && text[0] != '\'') return 1;
  const bool is_long = text.starts_with(std::string(3, text[0]));
  const std::string_view quote = text.substr(0, is_long ? 3 : 1);
  std::size_t at = quote.size();
  while (at < text.size() && !text.substr(at).starts_with(quote))
    at += text[at] == '\\' && text[0] == '"' ? 2 : 1;
  at += quote.size();
  // A long text may end in quotes of its own.
  return std::min(is_long ? text.find_first_not_of(text[0], at) : at, text.size());
}

// Text that is copied from a web page has no-break spaces, which TOML allows only within quotes.
Document with_plain_gaps(const Document& document) {
  constexpr std::string_view no_break = "\u00A0";
  Document plain{document.name, ""};
  for (std::string_view rest = document.text; !rest.empty();) {
    const bool is_gap = rest.starts_with(no_break);
    const std::size_t length = is_gap ? no_break.size() : length_of_toml_token(rest);
    plain.text += is_gap ? " " : rest.substr(0, length);
    rest.remove_prefix(length);
  }
  return plain;
}

}  // namespace

// Each dot of a key such as a.b.c opens a table, and the library does not count those.
void check_toml_limits(const Document& document) {
  check_bytes(document.name, document.text.size(), max_toml_bytes);
  check_line_lengths(document);
  std::size_t brackets = 0;
  std::size_t dots = 0;
  for (std::string_view rest = document.text; !rest.empty();
       rest.remove_prefix(length_of_toml_token(rest))) {
    if (rest[0] == '[' || rest[0] == '{') ++brackets;
    if ((rest[0] == ']' || rest[0] == '}') && brackets > 0) --brackets;
    if (rest[0] == '.') ++dots;
    if (rest[0] == '\n' || rest[0] == ',') dots = 0;
    check_nesting(document.name, brackets + dots);
  }
}

TomlSection read_toml_file(const std::filesystem::path& path, int format, const std::string& what) {
  try {
    const Document document = decode(name_in_messages(path), read_bytes(path, max_toml_bytes));
    TomlSection top = TomlSection::parse(with_plain_gaps(without_wrapping(document)));
    top.require_format(format, what);
    top.optional_text("encoding");  // it has served in decoding
    return top;
  } catch (const EncodingError& error) {
    throw error.with_advice(
        R"(, or name its encoding in a first line, as in encoding = "windows-1251" (Russian) or encoding = "windows-1252" (Western))");
  }
}

}  // namespace ordo::checker
