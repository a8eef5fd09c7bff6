#pragma once

#include <map>
#include <string>

namespace ordo::testing {

/// A zip archive of these files, by their paths, with no compression. Linear in them.
std::string stored_zip(const std::map<std::string, std::string>& files);

}  // namespace ordo::testing
