#pragma once

#include <string>
#include <string_view>

#include "ordo/io/input_error.hpp"

namespace ordo {

/// The bytes of a file are not text in the encoding that was named, or in any that is recognised.
/// The message advises --encoding.
class EncodingError : public InputError {
 public:
  EncodingError(const std::string& file, std::size_t line, const std::string& encoding);

  /// The same with other advice, for a file that --encoding does not reach. O(1).
  InputError with_advice(const std::string& advice) const;

 private:
  std::size_t length_of_cause_;
};

/// The bytes as UTF-8. With no encoding named, Unicode is recognised; failing that, the file may
/// declare its own at its start, as XML and TOML do with encoding="NAME"; failing that, a Windows
/// code page may be recognised. Throws InputError. Linear in the bytes.
std::string to_utf8(const std::string& file, std::string_view bytes, const std::string& encoding);

/// The text with each accent joined to its letter (NFC). Requires UTF-8. Linear in the text.
std::string composed(std::string text);

/// Each is linear in the text. UTF-8 is taken to have no zero byte, which tells it from UTF-16.
bool is_ascii(std::string_view text);
bool is_utf8(std::string_view bytes);

}  // namespace ordo
