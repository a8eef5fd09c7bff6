#include "checker/describe/facts.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "ordo/core/names.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

struct ValueAsText {
  static constexpr std::size_t most_shown = 12;

  static std::string shortened(std::vector<std::string> parts) {
    if (parts.size() <= most_shown + 1) return joined(parts, ", ");
    const std::size_t hidden = parts.size() - most_shown;
    parts.resize(most_shown);
    return fmt::format("{}, and {} more", joined(parts, ", "), hidden);
  }

  std::string operator()(std::monostate /*unknown*/) const { return "too costly to compute"; }
  std::string operator()(bool yes) const { return yes ? "yes" : "no"; }
  std::string operator()(std::size_t number) const { return std::to_string(number); }
  std::string operator()(const Fact::Digits& number) const { return number.digits; }
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(Fact::Names names) const {
    for (std::string& name : names) name = written(name);
    return names.empty() ? "none" : shortened(names);
  }
  std::string operator()(const std::vector<Fact::Names>& lists) const {
    std::vector<std::string> parts;
    for (const Fact::Names& names : lists)
      parts.push_back(names.empty() ? "[]" : '[' + (*this)(names) + ']');
    return parts.empty() ? "none" : shortened(parts);
  }
};

struct ValueAsJson {
  std::string operator()(std::monostate /*unknown*/) const { return "null"; }
  // JSON has numbers of any size, though the library that writes the rest does not.
  std::string operator()(const Fact::Digits& number) const { return number.digits; }
  std::string operator()(const auto& value) const { return nlohmann::json(value).dump(); }
};

}  // namespace

std::string as_text(const Facts& facts) {
  std::size_t width = 0;
  for (const Fact& fact : facts) width = std::max(width, fact.key.size());
  std::string text;
  for (const auto& [key, value, witness] : facts) {
    std::string label = key;
    std::ranges::replace(label, '_', ' ');
    text += fmt::format("{:{}}  {}{}\n", label, width, std::visit(ValueAsText{}, value),
                        witness.empty() ? "" : ": " + witness);
  }
  return printable(text);
}

std::string as_json(const Facts& facts) {
  std::string text = "{\n";
  auto witnesses = nlohmann::json::object();
  for (const auto& [key, value, witness] : facts) {
    text += fmt::format("  \"{}\": {},\n", key, std::visit(ValueAsJson{}, value));
    if (!witness.empty()) witnesses[key] = witness;
  }
  return text + "  \"witnesses\": " + witnesses.dump() + "\n}\n";
}

}  // namespace ordo::checker
