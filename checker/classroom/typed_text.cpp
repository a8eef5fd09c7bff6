#include "checker/classroom/typed_text.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <mutex>

#include <libxml/HTMLparser.h>

namespace ordo::checker {
namespace {

std::string_view as_chars(const xmlChar* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

// The parser limits the depth of the tree, and so that of this recursion.
void append_visible_text(const xmlNode* first, std::string& text) {
  constexpr std::array hidden = {"head", "script", "style"};
  constexpr std::array blocks = {"br", "div", "h1", "h2", "h3", "h4", "li", "p", "pre", "tr"};
  for (const xmlNode* node = first; node != nullptr; node = node->next) {
    if (node->type == XML_TEXT_NODE) text += as_chars(node->content);
    const std::string_view tag = as_chars(node->name);
    if (node->type != XML_ELEMENT_NODE || std::ranges::count(hidden, tag) > 0) continue;
    const auto end_line = [&] {
      if (std::ranges::count(blocks, tag) > 0 && !text.ends_with('\n')) text += '\n';
    };
    end_line();
    if (tag == "h2") text += "## ";  // an editor turns a typed "## q1" into a heading
    append_visible_text(node->children, text);
    end_line();
  }
}

}  // namespace

std::string text_of_html(const std::string& page) {
  static std::once_flag prepared;
  std::call_once(prepared, xmlInitParser);
  const std::unique_ptr<xmlDoc, decltype(&xmlFreeDoc)> tree(
      htmlReadMemory(page.data(), static_cast<int>(page.size()), nullptr, "utf-8",
                     HTML_PARSE_NONET | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING),
      &xmlFreeDoc);
  std::string text;
  if (tree) append_visible_text(tree->children, text);
  return text;
}

}  // namespace ordo::checker
