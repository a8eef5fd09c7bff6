#pragma once

#include <algorithm>

#include <nlohmann/json.hpp>

#include "ordo/io/document.hpp"

// For source files only: the JSON library is slow to compile, so no public header has it.

namespace ordo::detail {

/// Gives the parsed document to `read`, and turns whatever the library throws into an InputError.
/// A "format" above `newest_format` is refused. Linear in the text.
template <class Read>
auto read_json(const Document& document, int newest_format, Read read) {
  constexpr int deepest = 64;
  const auto check_depth = [&](int depth, auto /*event*/, auto& /*value*/) {
    if (depth > deepest)
      throw InputError(document.name, "is nested over " + std::to_string(deepest) + " deep");
    return true;
  };
  const auto cause_of = [](const std::string& what) { return what.substr(what.find("] ") + 2); };
  try {
    const auto json = nlohmann::json::parse(document.text, check_depth);
    if (json.value("format", 1) > newest_format)
      throw InputError(document.name, "has a format from a newer Ordo");
    return read(json);
  } catch (const nlohmann::json::parse_error& error) {
    const auto line =
        1 + std::ranges::count(std::string_view(document.text).substr(0, error.byte - 1), '\n');
    throw InputError(document.name, static_cast<std::size_t>(line), cause_of(error.what()));
  } catch (const nlohmann::json::exception& error) {
    throw InputError(document.name, "has not the expected shape: " + cause_of(error.what()));
  }
}

}  // namespace ordo::detail
