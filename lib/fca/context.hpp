#pragma once

#include <string>
#include <type_traits>
#include <vector>

#include "ordo/core/set.hpp"
#include "ordo/relations/relation.hpp"

namespace ordo {

struct Object;
struct Attribute;
using Objects = Universe<Object>;
using Attributes = Universe<Attribute>;
using ObjectSet = Set<Object>;
using AttributeSet = Set<Attribute>;

/// A formal context (G, M, I): which objects have which attributes (Definition 5.1).
/// Either set may be empty, and rows and columns may repeat.
class Context {
 public:
  Context() = default;
  /// Requires one subset of the attributes for each object. O(|G| |M|).
  Context(Objects objects, Attributes attributes, std::vector<AttributeSet> rows);

  /// The context in which g has m if the test passes. |G| |M| tests.
  template <class Test>
  static Context where(const Objects& objects, const Attributes& attributes, Test has) {
    std::vector<AttributeSet> rows;
    for (const Index g : objects) {
      rows.push_back(attributes.where([&](Index m) { return has(g, m); }));
    }
    return {objects, attributes, std::move(rows)};
  }

  /// A context from rows such as "X..X". Requires one X or dot for each cell. O(|G| |M|).
  static Context of_crosses(const Objects& objects, const Attributes& attributes,
                            const std::vector<std::string>& rows);

  const Objects& objects() const { return objects_; }
  const Attributes& attributes() const { return attributes_; }
  /// G or M, for code that serves both sides. O(1).
  template <class Kind>
  const Universe<Kind>& side() const {
    if constexpr (std::is_same_v<Kind, Object>) {
      return objects_;
    } else {
      return attributes_;
    }
  }

  /// g I m, the object intent g′ and the attribute extent m′. Require g in G and m in M. O(1).
  bool has(Index g, Index m) const { return intent_of(g).contains(m); }
  const AttributeSet& intent_of(Index g) const { return entry_at(rows_, g); }
  const ObjectSet& extent_of(Index m) const { return entry_at(columns_, m); }

  /// A′: the attributes that all these objects share. Requires a subset of G. O(|G| |M|).
  AttributeSet prime(const ObjectSet& objects) const;
  /// B′: the objects that have all these attributes. Requires a subset of M. O(|G| |M|).
  ObjectSet prime(const AttributeSet& attributes) const;

  /// X″, for a subset of G or of M. O(|G| |M|).
  template <class Kind>
  Set<Kind> closure(const Set<Kind>& set) const {
    return prime(prime(set));
  }

  bool operator==(const Context&) const = default;

 private:
  Objects objects_;
  Attributes attributes_;
  std::vector<AttributeSet> rows_;
  std::vector<ObjectSet> columns_;
};

/// (M, G, I⁻¹): objects and attributes trade places (Section 5.4). O(|G| |M|).
Context transposed(const Context& context);

/// The listed rows and columns, in the order listed. Requires no repeats. O(|G| |M|).
Context subcontext(const Context& context, const std::vector<Index>& objects,
                   const std::vector<Index>& attributes);

/// I as a relation between two sets, and a relation as a context. O(|G| |M|).
Relation incidence(const Context& context);
Context as_context(const Relation& relation);

/// The object intents, as "1: {a, d}; 2: {a, c} over {a, b, c, d}". O(|G| |M|).
std::string to_string(const Context& context);
std::ostream& operator<<(std::ostream& out, const Context& context);

}  // namespace ordo
