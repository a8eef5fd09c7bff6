#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "ordo/io/files.hpp"
#include "tests/fuzz/targets.hpp"

// What libFuzzer calls. One program serves all targets, and ORDO_FUZZ_TARGET chooses among them.

namespace {

const ordo::testing::FuzzTarget* chosen_target = nullptr;

}  // namespace

// With no target chosen it lists them. It writes the seeds into the folder ORDO_FUZZ_CORPUS.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  const ordo::testing::FuzzTargets& targets = ordo::testing::fuzz_targets();
  const char* const name = std::getenv("ORDO_FUZZ_TARGET");
  if (name == nullptr || !targets.contains(name)) {
    for (const auto& [known, target] : targets) std::cout << known << '\n';
    std::exit(name == nullptr ? 0 : 2);
  }
  chosen_target = &targets.at(name);
  if (const char* const corpus = std::getenv("ORDO_FUZZ_CORPUS")) {
    std::size_t count = 0;
    for (const std::string& seed : chosen_target->seeds())
      ordo::write_file(std::filesystem::path(corpus) / ("seed-" + std::to_string(++count)), seed);
  }
  return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  ordo::testing::is_accepted(*chosen_target, {data, data + size});
  return 0;
}
