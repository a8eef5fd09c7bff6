#include "checker/cli/port_option.hpp"

#include <fmt/format.h>

#include "checker/cli/output.hpp"
#include "ordo/io/input_error.hpp"

namespace ordo::cli {

void PortOption::declare(Arguments& arguments) {
  arguments.number("--port", given_,
                   fmt::format("{} by default; 0 or a busy one gets a free one", usual_));
}

int PortOption::wanted() const {
  if (given_ > 65535) throw InputError("--port takes a number from 0 to 65535");
  return static_cast<int>(given_.value_or(usual_));
}

checker::Ready PortOption::announcement(std::string message) const {
  return [port = wanted(), message = std::move(message)](int taken, const std::string& address) {
    if (port != 0 && taken != port)
      tell(fmt::format("port {} is not free, so this is port {}", port, taken));
    tell(message);
    tell("open this address in a browser; Ctrl-C stops");
    print(address + '\n');
    flush_output();
  };
}

}  // namespace ordo::cli
