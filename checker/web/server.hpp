#pragma once

#include <functional>

#include "checker/study/study.hpp"

namespace ordo::checker {

/// Serves the pages and their calls on 127.0.0.1 until the program is stopped. If the port is 0 or
/// is not free, it takes one that is, and tells `ready` which. Throws InputError if it cannot
/// listen.
void serve(Study& study, int port, const std::function<void(int port)>& ready);

}  // namespace ordo::checker
