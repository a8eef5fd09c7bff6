#include "ordo/io/limits.hpp"

#include <fmt/format.h>

#include "ordo/io/input_error.hpp"

namespace ordo {

void check_bytes(const std::string& place, std::size_t bytes, std::size_t limit) {
  if (bytes > limit)
    throw InputError(place, fmt::format("is over the limit of {} MiB", limit / mebibyte));
}

void check_count(const std::string& place, std::size_t count, std::size_t limit,
                 const char* things) {
  if (count > limit)
    throw InputError(place, fmt::format("is over the limit of {} {}", limit, things));
}

void check_nesting(const std::string& place, std::size_t depth) {
  if (depth > max_nesting)
    throw InputError(place, fmt::format("is nested over the limit of {} levels", max_nesting));
}

}  // namespace ordo
