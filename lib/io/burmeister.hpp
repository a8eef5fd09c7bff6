#pragma once

#include "ordo/fca/context.hpp"
#include "ordo/io/document.hpp"
#include "ordo/io/read_options.hpp"

namespace ordo {

/// Reads Burmeister's format (.cxt): "B", a name line, the two counts, a blank line, the names
/// and the rows. The name line and the blank line may be absent. Throws InputError. O(|G| |M|).
Context parse_burmeister(const Document& document, const ReadOptions& options = {});

/// O(|G| |M|).
std::string format_burmeister(const Context& context);

}  // namespace ordo
