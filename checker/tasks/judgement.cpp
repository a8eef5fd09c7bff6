#include "checker/tasks/judgement.hpp"

#include <array>

#include "ordo/io/text.hpp"

namespace ordo::checker {

std::string name_of(Verdict verdict) {
  constexpr std::array names = {"correct", "partial", "wrong", "unreadable", "missing"};
  return names.at(static_cast<std::size_t>(verdict));
}

std::string to_string(const Finding& finding) {
  std::string place;
  if (finding.line > 0) place = "line " + std::to_string(finding.line);
  if (finding.column > 0) place += ", column " + std::to_string(finding.column);
  return printable(place.empty() ? finding.message : place + ": " + finding.message);
}

}  // namespace ordo::checker
