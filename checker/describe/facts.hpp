#pragma once

#include <string>
#include <variant>
#include <vector>

namespace ordo::checker {

/// One thing that `ordo info` says of a structure.
struct Fact {
  /// A whole number of any size, as its digits.
  struct Digits {
    std::string digits;
  };
  using Names = std::vector<std::string>;
  /// std::monostate stands for "too costly to compute".
  using Value = std::variant<std::monostate, bool, std::size_t, Digits, std::string, Names,
                             std::vector<Names>>;

  std::string key;  ///< as in JSON: "linear_extensions"
  Value value;
  std::string witness = {};  ///< why it is so, for a person
};

using Facts = std::vector<Fact>;

/// A line for each fact. Linear in the facts.
std::string as_text(const Facts& facts);
/// One object, with the witnesses together under "witnesses". Linear in the facts.
std::string as_json(const Facts& facts);

}  // namespace ordo::checker
