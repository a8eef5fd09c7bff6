#include "ordo/io/files.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/testing.hpp"

namespace ordo::testing {
namespace {

TEST_CASE("Each fuzz target accepts its seeds") {
  for (const auto& [name, target] : fuzz_targets()) {
    INFO(name);
    const std::vector<std::string> seeds = target.seeds();
    CHECK_FALSE(seeds.empty());
    for (const std::string& seed : seeds) {
      INFO(seed);
      CHECK_NOTHROW(target.read(seed));
    }
  }
}

// A finding is kept as findings/TARGET/NAME.
TEST_CASE("What the fuzzer once found is now read or refused") {
  namespace fs = std::filesystem;
  std::size_t replayed = 0;
  for (const auto& entry :
       fs::recursive_directory_iterator(fs::path(ORDO_SOURCE_FOLDER) / "tests/fuzz/findings")) {
    if (entry.is_directory()) continue;
    INFO(entry.path());
    const FuzzTarget& target = fuzz_targets().at(entry.path().parent_path().filename());
    CHECK_NOTHROW(is_accepted(target, read_bytes(entry.path())));
    ++replayed;
  }
  CHECK(replayed > 0);
}

}  // namespace
}  // namespace ordo::testing
