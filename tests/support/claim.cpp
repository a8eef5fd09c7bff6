#include "tests/support/claim.hpp"

namespace ordo::testing {

void Claim::uphold(bool exhaustive) const {
  const Search result = search(run_case_, exhaustive, true);
  if (!result.counterexample.empty()) FAIL(result.counterexample);
  CAPTURE(result.rarely_met);
  CHECK(result.rarely_met.empty());
}

void Claim::refute() const {
  const Search result = search(run_case_, true, false);
  INFO(result.counterexample);  // the option -s shows it
  // Only a failed assertion refutes a claim; an exception would be a fault of the test.
  CHECK_THAT(result.counterexample, mentions("RC_ASSERT"));
}

}  // namespace ordo::testing
