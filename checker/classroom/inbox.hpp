#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace ordo::checker {

/// No more of a student's file than this is read.
inline constexpr std::size_t max_handed_bytes = std::size_t{1} << 20U;

/// A file that somebody handed in. One on disk is read only when it is graded.
struct HandedFile {
  std::string path;  ///< within the folder or archive, with "/"
  std::filesystem::path on_disk = {};
  std::string unpacked = {};  ///< the bytes of one from an archive
  std::string problem = {};   ///< why it cannot be read, if it cannot

  /// Throws InputError if there is a problem, or the file is too large. Linear in the file.
  std::string bytes() const;
  /// The files in it, each under its path. Throws InputError unless it is a sound zip archive that
  /// unpacks to a few MiB. Linear in those.
  std::vector<HandedFile> unzipped() const;
};

/// The files in a folder or a zip archive, sorted by path, without the litter of file managers
/// and editors. An empty folder stands as an empty file. Links are not followed, and nothing is
/// unpacked to disk. Throws InputError if the archive is broken or unpacks to over max_file_bytes.
/// Linear.
std::vector<HandedFile> files_in(const std::filesystem::path& folder_or_zip);

}  // namespace ordo::checker
