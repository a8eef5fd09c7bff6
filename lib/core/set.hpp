#pragma once

#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

#include <boost/dynamic_bitset.hpp>

#include "ordo/core/names.hpp"
#include "ordo/core/precondition.hpp"

namespace ordo {

template <class Kind>
class Set;

/// A finite set with named members, from which subsets are drawn. `Kind` is only a tag: it keeps a
/// set of objects from being passed where a set of attributes belongs.
template <class Kind>
class Universe : public Names {
 public:
  using Names::Names;
  Universe() = default;
  explicit Universe(Names names) : Names(std::move(names)) {}

  static Universe numbered(std::size_t count, const std::string& prefix = "") {
    return Universe(Names::numbered(count, prefix));
  }
  static Universe lettered(std::size_t count) { return Universe(Names::lettered(count)); }

  /// The empty and the full subset. O(n).
  Set<Kind> none() const { return Set<Kind>(*this); }
  Set<Kind> all() const { return ~none(); }

  /// The subset of the members that pass a test. n tests.
  template <class Test>
  Set<Kind> where(Test passes) const {
    Set<Kind> subset = none();
    for (const Index i : *this) {
      if (passes(i)) subset.insert(i);
    }
    return subset;
  }

  /// The subset with these names. Requires that each is a member. O(n + k log n).
  Set<Kind> named(const std::vector<std::string>& members) const {
    Set<Kind> subset = none();
    for (const std::string& member : members) subset.insert(index(member));
    return subset;
  }

  /// The subset with these positions. Requires each to be below size(). O(n + k).
  Set<Kind> at(const std::vector<Index>& members) const {
    Set<Kind> subset = none();
    for (const Index member : members) subset.insert(member);
    return subset;
  }
};

/// A subset of a universe of n members, one bit for each. An operation on one member is O(1) and
/// requires its index to be below n. Every other operation is O(n), done 64 members at a time, and
/// requires universes of equal size.
template <class Kind>
class Set {
 public:
  using Bits = boost::dynamic_bitset<std::uint64_t>;

  /// Gives the members in increasing order.
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Index;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = Index;

    Iterator() = default;
    Iterator(const Bits* bits, Index at) : bits_(bits), at_(at) {}
    Index operator*() const { return at_; }
    Iterator& operator++() {
      at_ = bits_->find_next(at_);
      return *this;
    }
    Iterator operator++(int) { return {bits_, std::exchange(at_, bits_->find_next(at_))}; }
    bool operator==(const Iterator& other) const { return at_ == other.at_; }

   private:
    const Bits* bits_ = nullptr;
    Index at_ = Bits::npos;
  };

  Set() = default;
  explicit Set(Universe<Kind> universe) : universe_(std::move(universe)), bits_(universe_.size()) {}

  /// The members of `other`, position by position, as a subset of another universe.
  template <class OtherKind>
  Set(Universe<Kind> universe, const Set<OtherKind>& other)
      : universe_(std::move(universe)), bits_(other.bits()) {
    require(bits_.size() == universe_.size(), "the universes must be of one size");
  }

  const Universe<Kind>& universe() const { return universe_; }
  const Bits& bits() const { return bits_; }
  std::size_t size() const { return bits_.count(); }
  bool empty() const { return bits_.none(); }
  bool is_everything() const { return bits_.all(); }
  Iterator begin() const { return {&bits_, bits_.find_first()}; }
  Iterator end() const { return {}; }
  std::vector<Index> members() const { return {begin(), end()}; }

  /// The member with the least index. Requires a nonempty set.
  Index first() const {
    require(!empty(), "the empty set has no first member");
    return *begin();
  }

  bool contains(Index member) const { return bits_.test(checked(member)); }
  void insert(Index member) { bits_.set(checked(member)); }
  void erase(Index member) { bits_.reset(checked(member)); }

  Set with(Index member) const {
    Set larger = *this;
    larger.insert(member);
    return larger;
  }
  Set without(Index member) const {
    Set smaller = *this;
    smaller.erase(member);
    return smaller;
  }
  /// The members whose index is less than `bound`.
  Set before(Index bound) const {
    Set start = *this;
    if (bound < bits_.size()) start.bits_.reset(bound, bits_.size() - bound);
    return start;
  }

  bool is_subset_of(const Set& other) const { return bits_.is_subset_of(bits_of(other)); }
  bool is_proper_subset_of(const Set& other) const {
    return bits_.is_proper_subset_of(bits_of(other));
  }
  bool intersects(const Set& other) const { return bits_.intersects(bits_of(other)); }

  Set& operator|=(const Set& other) {
    bits_ |= bits_of(other);
    return *this;
  }
  Set& operator&=(const Set& other) {
    bits_ &= bits_of(other);
    return *this;
  }
  Set& operator-=(const Set& other) {
    bits_ -= bits_of(other);
    return *this;
  }
  friend Set operator|(Set a, const Set& b) { return std::move(a |= b); }
  friend Set operator&(Set a, const Set& b) { return std::move(a &= b); }
  friend Set operator-(Set a, const Set& b) { return std::move(a -= b); }
  friend Set operator~(Set a) {
    a.bits_.flip();
    return a;
  }

  friend bool operator==(const Set& a, const Set& b) { return a.bits_ == b.bits_; }
  /// Some linear order, so that sets can be sorted and be keys. It is not inclusion.
  friend bool operator<(const Set& a, const Set& b) { return a.bits_ < b.bits_; }

 private:
  Index checked(Index member) const {
    require(member < bits_.size(), "the member must belong to the universe");
    return member;
  }
  const Bits& bits_of(const Set& other) const {
    require(other.bits_.size() == bits_.size(), "the sets must come from one universe");
    return other.bits_;
  }

  Universe<Kind> universe_;
  Bits bits_;
};

/// The members of relations, graphs, posets and lattices.
struct Element;
using Elements = Universe<Element>;
using ElementSet = Set<Element>;

/// The names of the members, in order. O(n).
template <class Kind>
std::vector<std::string> names_of(const Set<Kind>& set) {
  std::vector<std::string> names;
  for (const Index member : set) names.push_back(set.universe().name(member));
  return names;
}

/// The set as "{a, b}", which the checker reads back. O(n).
template <class Kind>
std::string to_string(const Set<Kind>& set) {
  std::vector<std::string> names = names_of(set);
  for (std::string& name : names) name = written(name);
  return '{' + joined(names, ", ") + '}';
}

template <class Kind>
std::ostream& operator<<(std::ostream& out, const Set<Kind>& set) {
  return out << to_string(set);
}

}  // namespace ordo
