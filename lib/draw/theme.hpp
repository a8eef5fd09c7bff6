#pragma once

#include <string>

#include "ordo/core/index.hpp"

// Each function is O(1).

namespace ordo {

/// What a colour is for. The theme chooses the colours themselves.
enum class Ink { plain, faint, first, second, third, fourth, fifth, sixth };

/// The k-th accent; they repeat after six.
Ink accent(Index k);
bool is_accent(Ink ink);

/// For light slides, for dark slides, and for paper. Colour-blind readers can tell the accents of
/// each apart, and those for print also differ in grey.
enum class Theme { light, dark, print };

/// The colour of an ink, and of the background, as "#rrggbb".
std::string colour_of(Ink ink, Theme theme = Theme::light);
std::string paper_colour(Theme theme);

/// The width in points of a line in this ink. Accents are bold, so they do not rest on hue alone.
double line_width(Ink ink, Theme theme);

}  // namespace ordo
