#pragma once

#include <string>

namespace ordo {

/// LaTeX that prints this text and does nothing else, with `\\` between its lines. Cyrillic is set
/// under `\cyrillic`, which the picture defines. A letter that pdfLaTeX lacks is shown there by its
/// number, and as itself by XeLaTeX and LuaLaTeX. Linear in the text.
std::string tex_text(const std::string& text);

}  // namespace ordo
