#include "tests/fuzz/zip.hpp"

#include <memory>

#include <archive.h>
#include <archive_entry.h>

#include "tests/fuzz/targets.hpp"

namespace ordo::testing {

std::string stored_zip(const std::map<std::string, std::string>& files) {
  constexpr std::size_t room_for_headers = 1024;
  std::size_t size = room_for_headers;
  for (const auto& [path, content] : files) size += content.size() + room_for_headers;
  std::string bytes(size, '\0');
  const std::unique_ptr<archive, decltype(&archive_write_free)> zip(archive_write_new(),
                                                                    &archive_write_free);
  archive_write_set_format_zip(zip.get());
  archive_write_zip_set_compression_store(zip.get());
  archive_write_open_memory(zip.get(), bytes.data(), bytes.size(), &size);
  for (const auto& [path, content] : files) {
    const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                              &archive_entry_free);
    archive_entry_set_pathname(entry.get(), path.c_str());
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    archive_write_header(zip.get(), entry.get());
    archive_write_data(zip.get(), content.data(), content.size());
  }
  expect(archive_write_close(zip.get()) == ARCHIVE_OK, "the archive fits its buffer");
  bytes.resize(size);
  return bytes;
}

}  // namespace ordo::testing
