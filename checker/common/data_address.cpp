#include "checker/common/data_address.hpp"

namespace ordo::checker {
namespace {

constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::size_t digit_bits = 6, byte_bits = 8;

}  // namespace

std::string data_address(const std::string& media_type, std::string_view bytes) {
  std::string digits;
  std::size_t bits = 0, held = 0;
  const auto add_digit = [&](std::size_t value) { digits += base64_digits[value % 64]; };
  for (const char byte : bytes) {
    bits = bits << byte_bits | static_cast<unsigned char>(byte);
    for (held += byte_bits; held >= digit_bits;) add_digit(bits >> (held -= digit_bits));
  }
  if (held > 0) add_digit(bits << (digit_bits - held));
  while (digits.size() % 4 != 0) digits += '=';
  return "data:" + media_type + ";base64," + digits;
}

std::string bytes_of_data_address(std::string_view address) {
  std::string bytes;
  std::size_t bits = 0, held = 0;
  for (const char digit : address.substr(address.find(',') + 1)) {
    const std::size_t value = base64_digits.find(digit);
    if (value == std::string_view::npos) continue;
    bits = bits << digit_bits | value;
    if ((held += digit_bits) >= byte_bits) bytes += static_cast<char>(bits >> (held -= byte_bits));
  }
  return bytes;
}

}  // namespace ordo::checker
