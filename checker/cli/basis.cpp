#include "checker/cli/commands.hpp"
#include "checker/cli/listing.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

struct BasisCall {
  std::string file;
  ReadOptions reading;
  ListingOptions listing;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context");
    listing.declare(arguments);
    arguments.reading(reading);
  }

  Status run() const {
    const Context context = read_context(file, reading);
    Listing("implication", listing)
        .list(duquenne_guigues_optimized(context.attributes(), intent_closure(context)),
              [](const Implication& i) { return to_string(i); });
    return done;
  }
};

}  // namespace

Command basis_command() {
  return command<BasisCall>("basis", "List a basis of the implications of a context",
                            {"ordo basis shapes.cxt"});
}

}  // namespace ordo::cli
