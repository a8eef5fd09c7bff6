#include "ordo/io/document.hpp"

#include <algorithm>

#include "ordo/io/detail/layout_lines.hpp"
#include "ordo/io/encoding.hpp"
#include "ordo/io/files.hpp"

namespace ordo {
namespace {

void replace_by_line_end(std::string& text, std::string_view sign) {
  std::size_t at = text.find(sign);
  if (at == std::string::npos) return;
  std::string result;
  std::size_t from = 0;
  for (; at != std::string::npos; at = text.find(sign, from)) {
    result.append(text, from, at - from) += '\n';
    from = at + sign.size();
  }
  text = std::move(result.append(text, from));
}

}  // namespace

Document decode(std::string name, std::string_view bytes, const std::string& encoding) {
  std::string text = to_utf8(name, bytes, encoding);
  if (text.starts_with("\uFEFF")) text.erase(0, 3);
  if (text.ends_with('\x1A')) text.pop_back();  // how DOS ends a file
  // The first is what comes of converting a file for Windows twice.
  for (const char* line_end : {"\r\r\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029"})
    replace_by_line_end(text, line_end);
  check_count(name, static_cast<std::size_t>(std::ranges::count(text, '\n')), max_lines, "lines");
  return {std::move(name), composed(std::move(text))};
}

Document read_document(const std::filesystem::path& path, const std::string& encoding) {
  return decode(name_in_messages(path), read_bytes(path), encoding);
}

std::vector<NumberedLine> lines_of(const Document& document) {
  check_line_lengths(document);
  std::vector<NumberedLine> lines;
  lines.reserve(static_cast<std::size_t>(std::ranges::count(document.text, '\n')) + 1);
  for (std::string_view rest = document.text; !rest.empty();)
    lines.push_back({lines.size() + 1, std::string(take_line(rest))});
  return lines;
}

}  // namespace ordo
