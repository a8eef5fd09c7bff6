#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace ordo::testing {

/// One parser, as a fuzzer drives it.
struct FuzzTarget {
  /// Reads any bytes. It may throw InputError; any other exception, and any crash, is a fault.
  std::function<void(const std::string&)> read;
  /// Inputs that it accepts, for the fuzzer to start from.
  std::function<std::vector<std::string>()> seeds;
};

using FuzzTargets = std::map<std::string, FuzzTarget>;

/// The readers of lib/io and lib/draw; and those of the checker. Each is O(1).
FuzzTargets library_fuzz_targets();
FuzzTargets checker_fuzz_targets();

/// All of them, by name. O(1).
const FuzzTargets& fuzz_targets();

/// Whether the target accepts the bytes. Linear in the time of reading them.
bool is_accepted(const FuzzTarget& target, const std::string& bytes);

/// Throws std::logic_error unless something holds that must hold of whatever was accepted. O(1).
void expect(bool holds, const char* what);

/// The bytes as a file of this name, in a folder that lasts as long as the program. Linear.
std::string as_file(const std::string& name, const std::string& bytes);

/// The bytes of the project's own files under a folder, by their extension. Linear in them.
std::vector<std::string> samples_in(const std::string& folder, const std::string& extension);

}  // namespace ordo::testing
