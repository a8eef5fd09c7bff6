#pragma once

#include <exception>
#include <string>
#include <string_view>

// Results go to standard output and messages to standard error. All of it is linear in the text.

namespace ordo::cli {

/// The reader of standard output has gone, as `head` does. That is no error.
struct OutputClosed : std::exception {};

/// Saves system calls when the output is no terminal. Requires that nothing is printed yet.
void enlarge_output_buffer();

/// These two throw OutputClosed, or InputError if the output cannot be written.
void print(std::string_view result);
void flush_output();

/// A verdict in its colour, if standard output is a terminal and NO_COLOR is not set.
std::string painted(const std::string& verdict);

/// A line on standard error, after "ordo: ", with control characters made harmless.
void tell(std::string_view message);

}  // namespace ordo::cli
