#include "checker/describe/describe.hpp"

namespace ordo::checker {

Facts describe(const Poset& poset) {
  return {{"kind", std::string("poset")},
          {"elements", poset.size()},
          {"cover_pairs", poset.covers().size()}};
}

}  // namespace ordo::checker
