#pragma once

#include <string>

namespace ordo::checker {

/// The lines that a reader sees in HTML. Moodle and Canvas hand out typed answers as such pages.
/// Requires UTF-8. Nothing is fetched. Linear in the page.
std::string text_of_html(const std::string& page);

}  // namespace ordo::checker
