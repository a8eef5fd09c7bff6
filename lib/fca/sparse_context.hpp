#pragma once

#include <memory>

#include "ordo/core/id_lists.hpp"
#include "ordo/fca/context.hpp"

namespace ordo {

/// A context that keeps only its crosses, ‖I‖ of them: a million shopping baskets over thousands of
/// goods fit in memory. Copies share the crosses. Each function is O(1) unless it says otherwise.
class SparseContext {
 public:
  /// Requires a strictly increasing list of attributes for each object. O(|G| + ‖I‖).
  SparseContext(Objects objects, Attributes attributes, IdLists rows);
  /// Not explicit, so that a Context will do wherever this is asked for. O(|G| |M|).
  SparseContext(const Context& context);

  const Objects& objects() const { return objects_; }
  const Attributes& attributes() const { return attributes_; }
  /// The object intents.
  const IdLists& rows() const { return *rows_; }

 private:
  Objects objects_;
  Attributes attributes_;
  std::shared_ptr<const IdLists> rows_;
};

/// The same context with a bit for each cell. O(|G| |M|).
Context dense(const SparseContext& context);

/// (M, G, I⁻¹). O(|G| + |M| + ‖I‖).
SparseContext transposed(const SparseContext& context);

/// A list of members as a set. Requires each to be in the universe. O(n).
template <class Kind>
Set<Kind> as_set(const Universe<Kind>& universe, Ids members) {
  return universe.at({members.begin(), members.end()});
}

}  // namespace ordo
