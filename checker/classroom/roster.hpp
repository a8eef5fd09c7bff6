#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "ordo/core/index.hpp"
#include "ordo/io/table.hpp"

namespace ordo::checker {

struct Student {
  std::string id;
  std::string name = {};
  std::string email = {};

  bool operator==(const Student&) const = default;
};

/// The class, and each way in which a file or a system may refer to a member of it.
class Roster {
 public:
  /// `login` is an email address, the part before its "@", or any other column of ids.
  enum class Key { id, login, name, moodle_number, canvas_number };

  /// Reads CSV, TSV, Markdown or .xlsx. With no `id_column`, a usual heading is looked for. Of the
  /// options, `encoding`, `sheet`, `delimiter` and `pad_rows` count. Throws InputError, with the
  /// line, at a ragged row, or an empty or a repeated id. O(n log n).
  static Roster read(const std::filesystem::path& path, const std::string& id_column = "",
                     const ReadOptions& options = {});

  /// Learns the participant numbers from a Moodle grading worksheet. O(n log n).
  void link(const Table& worksheet);

  const std::vector<Student>& students() const { return students_; }

  /// The one student who fits, letter case aside; none if several do. A name may have its last
  /// word first, and no spaces or commas. O(log n).
  std::optional<Index> find(Key key, const std::string& text) const;
  /// By id, or else by login. O(log n).
  std::optional<Index> find(const std::string& text) const;
  /// Whether anyone has a key of this sort. O(log n).
  bool knows(Key key) const { return holders_.contains(key); }

 private:
  void note(Key key, const std::string& text, Index student);
  void add(const Student& student, const std::map<std::string, std::string>& cells);

  std::vector<Student> students_;
  std::map<Key, std::map<std::string, std::set<Index>>> holders_;
};

/// The number in Moodle's "Participant 17", in any language. Linear in the text.
std::string participant_number(const std::string& identifier);

/// A name for a student's file that is safe in a path and in a link. Ids that differ get names
/// that differ. Linear in the id.
std::string file_name_for(const std::string& id);

}  // namespace ordo::checker
