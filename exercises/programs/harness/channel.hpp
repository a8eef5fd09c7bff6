#pragma once

// The harness's dealings with the system. They are compiled apart, since the system's headers would
// take names such as `close` and `link` from the student.

namespace ordo_harness {

/// Sends a line to the checker.
void say(const char* line);
/// The checker's next line, good until the next call. Ends the program if there is none.
const char* hear();

/// The arguments of the next case. Returns in a new process if the checker asks for one.
const char* next_request();
/// Sends the outcome of a case, and ends the process if it was made for that case.
void answer(const char* line);

}  // namespace ordo_harness
