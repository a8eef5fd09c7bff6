#pragma once

#include <nlohmann/json.hpp>

#include "ordo/io/document.hpp"

// For source files only: the JSON library is slow to compile, so no public header has it.

namespace ordo::detail {

/// The JSON object that the document holds. Throws InputError if it is past a limit, has a key
/// twice, or has a "format" above `newest_format`. O(n log n).
nlohmann::json parse_json_object(const Document& document, int newest_format);

/// The library's message without its own number for it. Linear in the message.
std::string cause_of(const nlohmann::json::exception& error);

/// Gives that object to `read`, and turns whatever the library throws into an InputError.
template <class Read>
auto read_json(const Document& document, int newest_format, Read read) {
  try {
    return read(parse_json_object(document, newest_format));
  } catch (const nlohmann::json::exception& error) {
    throw InputError(document.name, "has not the expected shape: " + cause_of(error));
  }
}

}  // namespace ordo::detail
