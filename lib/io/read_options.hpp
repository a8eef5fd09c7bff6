#pragma once

#include <optional>
#include <string>
#include <vector>

namespace ordo {

/// Settles what a file leaves open. Ordo never guesses: where a file could be read in two ways,
/// the error names the option to set. Each is the command-line option of the same name.
struct ReadOptions {
  std::string from = {};      ///< the format; by default the extension says
  std::string as = {};        ///< context, relation, graph or poset; by default the format says
  std::string encoding = {};  ///< by default it is recognised
  std::optional<char> delimiter = {};     ///< between the cells of a table
  std::optional<bool> header = {};        ///< whether the first row names the columns
  std::optional<bool> row_names = {};     ///< whether the first column names the objects
  std::vector<std::string> missing = {};  ///< in a many-valued table, texts that mean no value
  std::vector<std::string> yes = {};      ///< more marks that mean a cross
  std::vector<std::string> no = {};       ///< more marks that mean none
  bool pad_rows = false;                  ///< a short row is filled up with empty cells
  bool number_repeats = false;            ///< a second "a" becomes "a (2)"
};

}  // namespace ordo
