#include "checker/classroom/inbox.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include "checker/common/utf8_locale.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

namespace fs = std::filesystem;

constexpr const char* not_a_plain_file = "is a link or a device, and is not followed";

// An editor's backup or lock, or the draft of an interrupted save, is no second answer.
bool is_left_by_editor(const std::string& name) {
  const std::string extension = fs::path(name).extension();
  return name.ends_with('~') || name.starts_with(".#") ||
         (name.starts_with('#') && name.ends_with('#')) ||
         (name.starts_with('.') && extension.starts_with(".sw")) ||
         extension.starts_with(".draft-");
}

bool is_litter(const std::string& path) {
  constexpr std::array litter = {"__MACOSX", ".DS_Store", "Thumbs.db",  "desktop.ini",
                                 ".git",     ".gitkeep",  "__pycache__"};
  return std::ranges::any_of(split(path, '/'), [&](const std::string& part) {
    return part.starts_with("._") || is_left_by_editor(part) ||
           std::ranges::count(litter, part) > 0;
  });
}

void list_folder(const fs::path& folder, const std::string& prefix,
                 std::vector<HandedFile>& files) {
  std::error_code error;
  const std::size_t before = files.size();
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const std::string path = prefix + entry.path().filename().string();
    if (is_litter(path)) continue;
    const fs::file_status status = entry.symlink_status();
    if (fs::is_directory(status)) {
      list_folder(entry.path(), path + '/', files);
    } else {
      files.push_back(
          {path, entry.path(), "", fs::is_regular_file(status) ? "" : not_a_plain_file});
    }
  }
  const std::string problem = error ? "cannot be read: " + error.message() : "";
  if (prefix.empty() && error) throw InputError(folder, problem);
  if (!prefix.empty() && files.size() == before) files.push_back({prefix, {}, "", problem});
}

class ZipReader {
 public:
  explicit ZipReader(const fs::path& path) : name_(path) {
    archive_read_support_format_zip_seekable(zip_.get());
    if (archive_read_open_filename(zip_.get(), path.c_str(), block_.size()) != ARCHIVE_OK) fail();
  }

  ZipReader(const std::string& name, const std::string& bytes)
      : name_(name), most_bytes_(8 * max_handed_bytes) {
    archive_read_support_format_zip_seekable(zip_.get());
    if (archive_read_open_memory(zip_.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) fail();
  }

  std::vector<HandedFile> files() {
    std::vector<HandedFile> files;
    archive_entry* entry = nullptr;
    for (int status = 0; (status = archive_read_next_header(zip_.get(), &entry)) != ARCHIVE_EOF;) {
      if (status < ARCHIVE_WARN) fail();
      if (archive_entry_filetype(entry) == AE_IFDIR) continue;
      const char* const path = archive_entry_pathname(entry);
      HandedFile file{path != nullptr ? path : fmt::format("unnamed file {}", files.size() + 1)};
      while (file.path.starts_with("./")) file.path.erase(0, 2);
      count(file.path.size() + sizeof file);  // a flood of empty files takes room too
      if (is_litter(file.path)) continue;
      if (archive_entry_filetype(entry) == AE_IFREG) {
        unpack_into(file);
      } else {
        file.problem = not_a_plain_file;
      }
      files.push_back(std::move(file));
    }
    return files;
  }

 private:
  std::string cause() const {
    const char* const text = archive_error_string(zip_.get());
    return tidied(text != nullptr ? text : "it is damaged");
  }

  [[noreturn]] void fail() const {
    throw InputError(name_, "is neither a folder nor a sound zip archive: " + cause());
  }

  // The sizes that an archive states may be false, so the bytes are counted as they come.
  void count(std::size_t bytes) {
    total_ += bytes;
    if (total_ <= most_bytes_) return;
    throw InputError(name_, fmt::format("unpacks to over the limit of {} MiB", most_bytes_ >> 20U));
  }

  void unpack_into(HandedFile& file) {
    la_ssize_t size = 0;
    while ((size = archive_read_data(zip_.get(), block_.data(), block_.size())) > 0) {
      count(static_cast<std::size_t>(size));
      if (file.unpacked.size() <= max_handed_bytes)
        file.unpacked.append(block_.data(), static_cast<std::size_t>(size));
    }
    if (size < 0) file.problem = "cannot be unzipped: " + cause();
    file.unpacked.shrink_to_fit();
  }

  Utf8Locale locale_;
  std::string name_;
  std::size_t most_bytes_ = max_file_bytes;
  std::unique_ptr<archive, decltype(&archive_read_free)> zip_{archive_read_new(),
                                                              &archive_read_free};
  std::array<char, 1U << 16U> block_{};
  std::size_t total_ = 0;
};

}  // namespace

std::string HandedFile::bytes() const {
  if (!problem.empty()) throw InputError(path, problem);
  std::error_code error;
  const std::uintmax_t size = on_disk.empty() ? unpacked.size() : fs::file_size(on_disk, error);
  if (error) throw InputError(path, "cannot be read: " + error.message());
  if (size > max_handed_bytes)
    throw InputError(path, fmt::format("is over the limit of {} MiB", max_handed_bytes >> 20U));
  return on_disk.empty() ? unpacked : read_bytes(on_disk);
}

std::vector<HandedFile> HandedFile::unzipped() const {
  const std::string zip = bytes();
  std::vector<HandedFile> files = ZipReader(path, zip).files();
  for (HandedFile& file : files) file.path = path + '/' + file.path;
  return files;
}

std::vector<HandedFile> files_in(const fs::path& folder_or_zip) {
  std::error_code error;
  if (!fs::exists(folder_or_zip, error)) throw InputError(folder_or_zip, "does not exist");
  std::vector<HandedFile> files;
  if (fs::is_directory(folder_or_zip, error)) {
    list_folder(folder_or_zip, "", files);
  } else {
    files = ZipReader(folder_or_zip).files();
  }
  std::ranges::stable_sort(files, {}, &HandedFile::path);
  return files;
}

}  // namespace ordo::checker
