#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ordo {

/// "windows-1251" or "windows-1252", where the words of a text that is not Unicode fit just one of
/// them, or where the two would read it alike. Linear in the bytes.
std::optional<std::string> recognised_code_page(std::string_view bytes);

}  // namespace ordo
