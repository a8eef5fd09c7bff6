#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checker/tasks/picture.hpp"

// The pieces that handouts, reports and the summary are made of. Each is linear in its result.

namespace ordo::checker {

/// Every page holds this, which tells Ordo's own files from others.
inline constexpr std::string_view page_mark = R"(<meta name="generator" content="Ordo">)";

/// The text as HTML that shows just that text, in an element or in a quoted attribute.
std::string escaped_for_html(std::string_view text);

/// An element around plain text, which is escaped here.
std::string html_element(std::string_view tag, std::string_view text,
                         std::string_view css_class = "");

/// A whole page around HTML. It loads nothing, and may run nothing.
std::string html_page(std::string_view title, std::string_view body);

/// A drawing of the structure, or nothing if it is too large.
std::string html_figure(const Picture& picture);

/// Text in which paragraphs, indented lines and "|" tables are laid out as such.
std::string html_passages(const std::string& text);

}  // namespace ordo::checker
