#include "checker/tasks/judgement.hpp"

#include <array>

#include <fmt/format.h>

#include "ordo/io/text.hpp"

namespace ordo::checker {

std::string name_of(Verdict verdict) {
  constexpr std::array names = {"correct", "partial", "wrong", "unreadable", "missing"};
  return names.at(static_cast<std::size_t>(verdict));
}

Judgement with_credit(double credit, std::vector<Finding> findings) {
  constexpr double rounding = 1e-9;
  if (credit >= 1) return {Verdict::correct, 1, std::move(findings)};
  if (credit > rounding) return {Verdict::partial, credit, std::move(findings)};
  return {Verdict::wrong, 0, std::move(findings)};
}

Judgement stopped_at(std::size_t step, std::size_t total, const std::string& reason,
                     std::size_t line) {
  return with_credit(
      static_cast<double>(std::min(step, total)) / static_cast<double>(std::max(total, step + 1)),
      {{"wrong-step", fmt::format("step {}: {}", step + 1, reason), line}});
}

std::string to_string(const Finding& finding) {
  std::string place;
  if (finding.line > 0) place = "line " + std::to_string(finding.line);
  if (finding.column > 0) place += ", column " + std::to_string(finding.column);
  return printable(place.empty() ? finding.message : place + ": " + finding.message);
}

}  // namespace ordo::checker
