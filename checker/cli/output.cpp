#include "checker/cli/output.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <iostream>
#include <system_error>

#include <unistd.h>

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

void enlarge_output_buffer() {
  static std::array<char, std::size_t{1} << 16U> buffer;
  if (isatty(STDOUT_FILENO) == 0)
    static_cast<void>(std::setvbuf(stdout, buffer.data(), _IOFBF, buffer.size()));
}

void print(std::string_view result) {
  if (std::fwrite(result.data(), 1, result.size(), stdout) != result.size()) fail_to_write();
}

void flush_output() {
  if (std::fflush(stdout) != 0) fail_to_write();
}

void tell(std::string_view message) { std::cerr << "ordo: " + printable(message) + '\n'; }

}  // namespace ordo::cli
