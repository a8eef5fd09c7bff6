#include "channel.hpp"

#include <cstdio>
#include <cstring>

#include <sys/wait.h>
#include <unistd.h>

namespace ordo_harness {
namespace {

constexpr int answered = 77;  // the exit status of a call that has said its last word
constexpr int status_of_signal = 128;

std::FILE* from_checker = nullptr;
std::FILE* to_checker = nullptr;
bool is_forked = false;

// Runs before any of the student's code, whose printing then does no harm.
[[gnu::constructor(101)]] void take_standard_streams() {
  from_checker = fdopen(dup(STDIN_FILENO), "r");
  to_checker = fdopen(dup(STDOUT_FILENO), "w");
  std::freopen("/dev/null", "r", stdin);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  say("started");
}

}  // namespace

void say(const char* line) {
  for (; *line != '\0'; ++line) std::fputc(*line == '\n' ? ' ' : *line, to_checker);
  std::fputc('\n', to_checker);
  std::fflush(to_checker);
}

const char* hear() {
  static char* line = nullptr;
  static std::size_t capacity = 0;
  if (getline(&line, &capacity, from_checker) < 0) _exit(0);
  return line;
}

const char* next_request() {
  while (true) {
    const char* request = hear();
    const char* arguments = std::strchr(request, '[');
    if (std::strncmp(request, "fork", 4) != 0) return arguments;
    const pid_t child = fork();
    is_forked = child == 0;
    if (is_forked) return arguments;
    if (child < 0) {
      say("failed 0 no process is left for the next call");
      _exit(1);
    }
    int status = 0;
    waitpid(child, &status, 0);
    if (WIFSIGNALED(status)) _exit(status_of_signal + WTERMSIG(status));
    if (WEXITSTATUS(status) != answered) _exit(WEXITSTATUS(status));
  }
}

void answer(const char* line) {
  say(line);
  if (is_forked) _exit(answered);
}

}  // namespace ordo_harness
