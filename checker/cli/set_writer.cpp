#include "checker/cli/set_writer.hpp"

#include <cstring>

#include <nlohmann/json.hpp>

namespace ordo::cli {
namespace {

// A copy of a fixed size is one instruction, so names are copied in whole blocks, and the next name
// overwrites what was too much.
constexpr std::size_t copy_block = 16;

}  // namespace

SetWriter SetWriter::as_text(const Names& names) { return {names, written, "{}", ", "}; }

SetWriter SetWriter::as_json(const Names& names) {
  return {names, [](const std::string& name) { return nlohmann::json(name).dump(); }, "[]", ","};
}

SetWriter::SetWriter(const Names& names,
                     const std::function<std::string(const std::string&)>& spell,
                     std::string_view brackets, std::string_view separator)
    : brackets_(brackets), separator_(separator) {
  for (const std::string& name : names.names()) {
    spellings_.append(spell(name)).append(separator);
    starts_.push_back(spellings_.size());
  }
  spellings_.append(copy_block, ' ');
}

void SetWriter::append(Ids members, std::string& line) const {
  line += brackets_.front();
  const std::size_t* const starts = starts_.data();
  const char* const spellings = spellings_.data();
  const std::size_t begin = line.size();
  std::size_t end = begin;
  for (const Id member : members) end += starts[member + 1] - starts[member];
  line.resize(end + copy_block);
  char* to = line.data() + begin;
  for (const Id member : members) {
    const char* const from = spellings + starts[member];
    const std::size_t length = starts[member + 1] - starts[member];
    for (Index done = 0; done < length; done += copy_block)
      std::memcpy(to + done, from + done, copy_block);
    to += length;
  }
  line.resize(members.empty() ? end : end - separator_.size());
  line += brackets_.back();
}

}  // namespace ordo::cli
