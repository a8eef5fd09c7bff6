#include "checker/cli/support_option.hpp"

#include <charconv>
#include <cmath>

#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {

double read_share(const std::string& text, const std::string& option) {
  const bool is_percentage = text.ends_with('%');
  const char* const last = text.data() + text.size() - (is_percentage ? 1 : 0);
  double share = -1;
  const bool is_number = std::from_chars(text.data(), last, share).ptr == last;
  if (is_percentage) share /= 100;
  if (is_number && share >= 0 && share <= 1) return share;
  throw InputError(option + " takes a share from " +
                   (is_percentage ? "0% to 100%" : "0 to 1, or such as 75%") + ", not " +
                   excerpt(text));
}

void SupportOption::declare(Arguments arguments) {
  arguments.optional("--min-support", text,
                     "Only what at least so many objects have: a number, or a share such as 10%");
}

std::size_t SupportOption::out_of(const Objects& objects, std::size_t by_default) const {
  if (text.empty()) return by_default;
  if (const auto number = whole_number(text)) return *number;
  if (!text.ends_with('%'))
    throw InputError("--min-support takes a whole number or a share such as 10%, not " +
                     excerpt(text));
  constexpr double rounding = 1e-9;  // 7% of 100 is 7, and in binary a little more
  return static_cast<std::size_t>(std::ceil(
      read_share(text, "--min-support") * static_cast<double>(objects.size()) - rounding));
}

}  // namespace ordo::cli
