#include "checker/common/folders.hpp"

#include "ordo/io/input_error.hpp"

namespace ordo::checker {

void make_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) throw InputError(folder, "cannot be made: " + error.message());
}

}  // namespace ordo::checker
