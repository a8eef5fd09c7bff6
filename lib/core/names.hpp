#pragma once

#include <initializer_list>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ordo/core/index.hpp"
#include "ordo/core/precondition.hpp"

namespace ordo {

/// A fixed list of distinct names. Copies share the list, so a copy costs O(1).
class Names {
 public:
  Names();
  /// Requires distinct names. O(n log n).
  explicit Names(std::vector<std::string> names);
  Names(std::initializer_list<std::string> names) : Names(std::vector<std::string>(names)) {}

  /// 1, 2, 3, ..., each after the prefix. O(n log n).
  static Names numbered(std::size_t count, const std::string& prefix = "");
  /// a, b, ..., z, aa, ab, ... O(n log n).
  static Names lettered(std::size_t count);

  /// These three are O(1); `name` requires index < size().
  std::size_t size() const { return shared_->names.size(); }
  const std::string& name(Index index) const { return entry_at(shared_->names, index); }
  const std::vector<std::string>& names() const { return shared_->names; }

  /// The position of a name, if it is here. O(log n).
  std::optional<Index> find(std::string_view name) const;
  /// The position of a name. Requires that it is here. O(log n).
  Index index(std::string_view name) const;

  /// Iteration gives the positions.
  IndexRange::Iterator begin() const { return indices(size()).begin(); }
  IndexRange::Iterator end() const { return indices(size()).end(); }

  /// The same names in the same order. O(1) for copies, else O(n).
  bool operator==(const Names& other) const;

 private:
  struct Shared {
    std::vector<std::string> names;
    std::vector<Index> alphabetical;
  };
  std::shared_ptr<const Shared> shared_;
};

/// Gathers names in the order of their first appearance, as a reader of a file meets them.
class NameCollector {
 public:
  /// The position of the name, which is appended if it is new. O(log n).
  Index add(const std::string& name);
  /// O(n log n).
  Names names() const { return Names(in_order_); }

 private:
  std::vector<std::string> in_order_;
  std::map<std::string, Index> positions_;
};

/// The parts with the separator between them. Linear in the result.
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// The name between double quotes, its own double quotes doubled. Linear in the name.
std::string in_quotes(std::string_view name);

/// The name as it is written inside a set or beside a sign: in quotes if, left bare, it could be
/// taken for several names or for notation. Linear in the name.
std::string written(std::string_view name);

}  // namespace ordo
