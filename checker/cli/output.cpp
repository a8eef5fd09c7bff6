#include "checker/cli/output.hpp"

#include <cerrno>
#include <cstdio>
#include <iostream>
#include <system_error>

#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::cli {
namespace {

[[noreturn]] void fail_to_write() {
  if (errno == EPIPE) throw OutputClosed();
  throw InputError("standard output",
                   "cannot be written: " + std::generic_category().message(errno));
}

}  // namespace

void print(std::string_view result) {
  if (std::fwrite(result.data(), 1, result.size(), stdout) != result.size()) fail_to_write();
}

void flush_output() {
  if (std::fflush(stdout) != 0) fail_to_write();
}

void tell(std::string_view message) { std::cerr << "ordo: " + printable(message) + '\n'; }

}  // namespace ordo::cli
