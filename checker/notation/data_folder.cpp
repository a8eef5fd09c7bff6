#include "checker/notation/data_folder.hpp"

#include "ordo/io/input_error.hpp"

namespace ordo::checker {

std::filesystem::path exercise_folder() {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path program = fs::read_symlink("/proc/self/exe", error).parent_path();
  // The last is for systems without /proc, and for a program that was copied out of its build.
  for (const fs::path& root : {program, program.parent_path(), fs::path(ORDO_BUILD_FOLDER)}) {
    if (fs::is_directory(root / "share/ordo/exercises", error))
      return root / "share/ordo/exercises";
  }
  throw InputError("the built-in exercises are not in share/ordo/exercises beside the program");
}

}  // namespace ordo::checker
