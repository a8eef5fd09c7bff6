#include "ordo/io/document.hpp"

#include <algorithm>

#include <unicode/normalizer2.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include "ordo/core/index.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

// The text, or else the offset of the first byte that the encoding does not allow.
struct Conversion {
  icu::UnicodeString text;
  std::optional<std::size_t> bad_byte;
};

Conversion convert(std::string_view bytes, const std::string& encoding) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(encoding.c_str(), &status));
  if (U_FAILURE(status) != 0) {
    throw InputError("there is no encoding named " + excerpt(encoding) +
                     "; common ones are utf-8, utf-16, windows-1251 and windows-1252");
  }
  ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                      &status);
  std::u16string units(2 * bytes.size() + 1, u'\0');
  char16_t* out = units.data();
  const char* in = bytes.data();
  ucnv_toUnicode(converter.getAlias(), &out, units.data() + units.size(), &in,
                 bytes.data() + bytes.size(), nullptr, 1, &status);
  if (U_FAILURE(status) != 0) return {{}, in - bytes.data() - 1};
  return {icu::UnicodeString(units.data(), static_cast<std::int32_t>(out - units.data())), {}};
}

std::size_t line_at(std::string_view bytes, std::size_t offset) {
  return 1 + static_cast<std::size_t>(std::ranges::count(bytes.substr(0, offset), '\n'));
}

// UTF-16 without its mark still shows: digits, commas and line ends put zeros on one side only.
std::string unicode_encoding(std::string_view bytes) {
  if (bytes.starts_with(std::string_view("\xFF\xFE\0\0", 4))) return "utf-32";
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return "utf-16";
  std::size_t even_zeros = 0;
  std::size_t odd_zeros = 0;
  for (const Index i : indices(bytes.size())) {
    if (bytes[i] == '\0') ++(i % 2 == 0 ? even_zeros : odd_zeros);
  }
  if (odd_zeros > bytes.size() / 16 && even_zeros == 0) return "utf-16le";
  if (even_zeros > bytes.size() / 16 && odd_zeros == 0) return "utf-16be";
  return "utf-8";
}

// A Russian word is all high bytes; a French or German one has a few among ASCII letters.
std::optional<std::string> code_page(std::string_view bytes) {
  bool russian = false;
  bool western = false;
  std::size_t high = 0;
  std::size_t ascii = 0;
  for (const char c : std::string(bytes) + ' ') {
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= 0xC0) {
      ++high;
    } else if (byte < 0x80 && std::isalpha(byte) != 0) {
      ++ascii;
    } else {
      russian = russian || (high >= 3 && ascii == 0);
      western = western || (high > 0 && ascii >= 2);
      high = ascii = 0;
    }
  }
  if (russian == western) return std::nullopt;
  return russian ? "windows-1251" : "windows-1252";
}

// In another encoding, few of the bytes above 127 would happen to make UTF-8 letters.
bool is_damaged_utf8(std::string_view bytes) {
  const std::u32string points = code_points(bytes);
  const auto beyond_ascii = std::ranges::count_if(points, [](char32_t c) { return c >= 0x80; });
  return 2 * std::ranges::count(points, U'\uFFFD') <= beyond_ascii;
}

icu::UnicodeString decoded_text(const std::string& name, std::string_view bytes,
                                const std::string& encoding) {
  if (bytes.starts_with("%PDF-")) throw InputError(name, "is a PDF file; save it as plain text");
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(name, "is an office document or an archive; save it as plain text");
  }
  const std::string tried = encoding.empty() ? unicode_encoding(bytes) : encoding;
  if (encoding.empty() && tried == "utf-8" && bytes.find('\0') != std::string_view::npos) {
    throw InputError(name, line_at(bytes, bytes.find('\0')), "has a zero byte, so it is not text");
  }
  Conversion conversion = convert(bytes, tried);
  if (conversion.bad_byte && encoding.empty() && tried == "utf-8") {
    const auto page = is_damaged_utf8(bytes) ? std::nullopt : code_page(bytes);
    if (page) conversion = convert(bytes, *page);
  }
  if (!conversion.bad_byte) return conversion.text;
  throw InputError(name, line_at(bytes, *conversion.bad_byte),
                   "is not valid " + tried +
                       "; save the file as UTF-8, or name its encoding, as in --encoding "
                       "windows-1251 (Russian) or --encoding windows-1252 (Western)");
}

}  // namespace

Document decode(std::string name, std::string_view bytes, const std::string& encoding) {
  icu::UnicodeString text = decoded_text(name, bytes, encoding);
  if (text.startsWith(u"\uFEFF") != 0) text.remove(0, 1);
  UErrorCode status = U_ZERO_ERROR;
  std::string composed;
  icu::Normalizer2::getNFCInstance(status)->normalize(text, status).toUTF8String(composed);

  Document document{std::move(name), {}};
  for (const Index i : indices(composed.size())) {
    if (composed[i] != '\r') {
      document.text += composed[i];
    } else if (i + 1 == composed.size() || composed[i + 1] != '\n') {
      document.text += '\n';
    }
  }
  return document;
}

Document read_document(const std::filesystem::path& path, const std::string& encoding) {
  return decode(path == "-" ? "standard input" : path.string(), read_bytes(path), encoding);
}

std::vector<NumberedLine> lines_of(const Document& document) {
  std::vector<NumberedLine> lines;
  for (std::string& text : split(document.text, '\n')) {
    lines.push_back({lines.size() + 1, std::move(text)});
  }
  if (lines.back().text.empty()) lines.pop_back();
  return lines;
}

}  // namespace ordo
