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
  std::string sheet = {};     ///< the name of the one to read, in a workbook
  std::size_t skip = 0;       ///< how many lines at the top are a title, and are passed over
  std::optional<char> delimiter = {};      ///< between the cells of a table
  std::optional<bool> header = {};         ///< whether the first row names the columns
  std::optional<bool> row_names = {};      ///< whether the first column names the objects
  std::optional<bool> empty_objects = {};  ///< whether a blank line of a .dat file is an object
  std::vector<std::string> missing = {};   ///< in a many-valued table, texts that mean no value
  std::vector<std::string> yes = {};       ///< more marks that mean a cross
  std::vector<std::string> no = {};        ///< more marks that mean none
  bool pad_rows = false;                   ///< a short row is filled up with empty cells
  bool number_repeats = false;             ///< a second "a" becomes "a (2)"
};

/// The delimiter that a user's text names: one character, or "tab". Throws InputError. O(1).
char delimiter_named(const std::string& text);

}  // namespace ordo
