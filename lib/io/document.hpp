#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "ordo/io/input_error.hpp"

namespace ordo {

/// A text file once it is decoded: UTF-8 with composed accents, "\n" line ends and no byte-order
/// mark. Every reader starts from one, so none of them knows about encodings.
struct Document {
  std::string name;  ///< what messages call the file
  std::string text;
};

/// Decodes bytes. With no encoding named, UTF-8 and UTF-16 are recognised, and so are Windows-1251
/// and -1252 where the words leave no doubt. Throws InputError otherwise. Linear in the bytes.
Document decode(std::string name, std::string_view bytes, const std::string& encoding = "");

/// Reads a file and decodes it. Throws InputError. Linear in the file.
Document read_document(const std::filesystem::path& path, const std::string& encoding = "");

struct NumberedLine {
  std::size_t number;  ///< from 1
  std::string text;
};

/// The lines, without their line ends. Linear in the text.
std::vector<NumberedLine> lines_of(const Document& document);

}  // namespace ordo
