#include "checker/classroom/upload.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "ordo/io/text.hpp"

namespace ordo::checker {

std::vector<std::string> reasons_to_withhold(const Gradebook& gradebook) {
  // A student who seems to have handed in nothing may own a file that could not be matched.
  const bool has_unmatched = std::ranges::count(gradebook.rows, "unmatched", &GradeRow::status) > 0;
  std::vector<std::string> reasons;
  for (const GradeRow& row : gradebook.rows) {
    const bool may_own_file = has_unmatched && row.status == "missing" && row.score == 0;
    reasons.push_back(!row.score     ? row.student.id + " has no score yet"
                      : may_own_file ? row.student.id + " may own one of the unmatched files"
                                     : "");
  }
  return reasons;
}

std::string scaled_total(const Gradebook& gradebook, Index row, double maximum) {
  const double score = gradebook.rows.at(row).score.value();
  const double share = gradebook.max_score() > 0 ? score / gradebook.max_score() : 0;
  return fmt::format("{:.2f}", share * maximum);
}

std::optional<double> positive_number(const std::string& text) {
  std::string digits = tidied(text);
  // Both always write decimals, so the last mark is the decimal one and the others part thousands.
  const std::size_t mark = digits.find_last_of(".,");
  const std::string decimals = mark == std::string::npos ? "" : '.' + digits.substr(mark + 1);
  digits = digits.substr(0, mark);
  std::erase_if(digits, [](char c) { return c == '.' || c == ',' || c == ' '; });
  digits += decimals;
  double number = 0;
  const char* const end = digits.data() + digits.size();
  const bool is_whole_text = std::from_chars(digits.data(), end, number).ptr == end;
  return is_whole_text && std::isfinite(number) && number > 0 ? std::optional(number)
                                                              : std::nullopt;
}

}  // namespace ordo::checker
