#include "checker/sandbox/descriptor.hpp"

#include <array>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include "checker/sandbox/job.hpp"

namespace ordo::checker {

void fail_to(const std::string& action) {
  throw SandboxError("cannot " + action + ": " + std::generic_category().message(errno));
}

Descriptor::Descriptor(int number) {
  if (number < 0) fail_to("open a file for a program");
  number_ = fcntl(number, F_DUPFD_CLOEXEC, least_number);
  close(number);
  if (number_ < 0) fail_to("open a file for a program");
}

Descriptor::~Descriptor() {
  if (is_open()) close(number_);
}

Channel open_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_to("open a pipe");
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

Channel open_socket_pair() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    fail_to("open a pair of sockets");
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

Descriptor memory_file(std::string_view bytes) {
  Descriptor file(memfd_create("ordo", MFD_CLOEXEC));
  if (pwrite(file.number(), bytes.data(), bytes.size(), 0) != std::ssize(bytes))
    fail_to("hand a file to a program");
  return file;
}

}  // namespace ordo::checker
