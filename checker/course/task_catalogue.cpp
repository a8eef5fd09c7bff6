#include "checker/course/task_catalogue.hpp"

#include <map>

#include <fmt/format.h>

#include "checker/tasks/tasks.hpp"
#include "ordo/io/read.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

using TaskMaker = std::function<Task(const TomlSection&)>;

// A fault of the input is reported at the line that names it, and then at its own.
template <class Input>
TaskMaker on(Input (*read)(const std::filesystem::path&, const ReadOptions&),
             Task (*make)(const Input&)) {
  return [=](const TomlSection& exercise) {
    const auto path = std::filesystem::path(exercise.file()).parent_path() / exercise.text("input");
    try {
      return make(read(path, {}));
    } catch (const InputError& error) {
      exercise.fail("input", error.what());
    }
  };
}

const std::map<std::string, TaskMaker>& task_makers() {
  static const std::map<std::string, TaskMaker> makers = {
      {"canonical-basis", on(read_context, canonical_basis_task)},
      {"concepts", on(read_context, concepts_task)},
      {"covers", on(read_poset, covers_task)},
  };
  return makers;
}

}  // namespace

Task make_task(const TomlSection& exercise) {
  const std::string name = exercise.text("task");
  if (task_makers().contains(name)) return task_makers().at(name)(exercise);
  std::vector<std::string> known;
  for (const auto& [key, maker] : task_makers()) known.push_back(key);
  exercise.fail("task", fmt::format("there is no task {}; did you mean \"{}\"?", excerpt(name),
                                    nearest(name, known).value()));
}

}  // namespace ordo::checker
