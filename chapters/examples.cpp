#include "chapters/examples.hpp"

#include <vector>

namespace ordo::examples {
namespace {

struct Example {
  std::string name, label;
  void (*run)();
};

std::vector<Example>& all_examples() {
  static std::vector<Example> all;
  return all;
}

}  // namespace

bool add_example(const char* name, const char* label, void (*run)()) {
  all_examples().push_back({name, label, run});
  return true;
}

}  // namespace ordo::examples

int main(int argc, char** argv) {
  bool found = false;
  for (const auto& [name, label, run] : ordo::examples::all_examples()) {
    if (argc > 1 && name != argv[1] && label != argv[1]) continue;
    if (argc == 1) std::cout << "\n== " << name << " (" << label << ")\n";
    run();
    found = true;
  }
  if (!found) std::cerr << "There is no such example; run it without a name to see them all.\n";
  return found ? 0 : 2;
}
