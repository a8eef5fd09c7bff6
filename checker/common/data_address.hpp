#pragma once

#include <string>
#include <string_view>

// Addresses such as "data:image/png;base64,...", which hold their file. Both are linear in it.

namespace ordo::checker {

std::string data_address(const std::string& media_type, std::string_view bytes);

/// What follows the comma, taken for Base64. Other signs, such as ends of lines, are passed over.
std::string bytes_of_data_address(std::string_view address);

}  // namespace ordo::checker
