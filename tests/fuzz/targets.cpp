#include "tests/fuzz/targets.hpp"

#include <set>

#include "ordo/io/files.hpp"
#include "tests/support/scratch.hpp"

namespace ordo::testing {

const FuzzTargets& fuzz_targets() {
  static const FuzzTargets all = [] {
    FuzzTargets targets = library_fuzz_targets();
    targets.merge(checker_fuzz_targets());
    return targets;
  }();
  return all;
}

bool is_accepted(const FuzzTarget& target, const std::string& bytes) {
  try {
    target.read(bytes);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

void expect(bool holds, const char* what) {
  if (!holds) throw std::logic_error(std::string("it does not hold that ") + what);
}

std::string as_file(const std::string& name, const std::string& bytes) {
  static const ScratchFolder folder;
  return folder.write(name, bytes);
}

std::vector<std::string> samples_in(const std::string& folder, const std::string& extension) {
  namespace fs = std::filesystem;
  std::set<fs::path> paths;
  for (const auto& entry :
       fs::recursive_directory_iterator(fs::path(ORDO_SOURCE_FOLDER) / folder)) {
    if (extension_of(entry.path()) == extension) paths.insert(entry.path());
  }
  std::vector<std::string> samples;
  for (const fs::path& path : paths) samples.push_back(read_bytes(path));
  return samples;
}

}  // namespace ordo::testing
