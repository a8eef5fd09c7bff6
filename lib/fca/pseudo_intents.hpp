#pragma once

#include "ordo/fca/implication.hpp"

// All sets must come from one universe of attributes.

namespace ordo {

/// A○ of Section 6.6: apply the canonical basis, but only where a premise is a proper subset. Its
/// closed sets are the intents and the pseudo-intents. O(|L|² |M|).
AttributeSet preclosure(AttributeSet set, const Implications& canonical_basis);

/// Section 5.7.2. Fails at the set itself if it is closed, or else at a pseudo-intent inside it
/// whose closure is not. The question is coNP-complete; this takes up to 2^|P| closures.
Decision<AttributeSet> is_pseudo_intent(const Context& context, const AttributeSet& set);

/// The canonical basis of what these implications entail: an equivalent list, and none is shorter.
/// 2 |L| calls of LinClosure.
Implications minimized(Implications implications);

}  // namespace ordo
