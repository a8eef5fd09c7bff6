#include "checker/cli/commands.hpp"
#include "checker/cli/output.hpp"
#include "checker/reading/scale_request.hpp"
#include "ordo/fca/preprocessing.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/read.hpp"
#include "ordo/io/write.hpp"

namespace ordo::cli {
namespace {

struct ConvertCall {
  std::string file;
  std::string output;
  std::string to;
  ReadOptions reading;
  std::vector<std::string> scales;
  bool clarify = false, reduce = false, sort = false, transpose = false, pairs = false;

  void declare(Arguments arguments) {
    arguments.required("FILE", file, "A context, or with --scale a table of values");
    arguments.optional("OUTPUT,-o,--output", output,
                       "The file to write; without it, standard output");
    arguments.optional(
        "--to", to,
        "cxt, cex, csv, tsv, dat, md, json, tex or poset, if the extension does not say");
    arguments.repeated("--scale", scales,
                       "nominal, ordinal, interordinal or dichotomic; for one column, as in "
                       "age=ordinal or size=ordinal:small,large");
    arguments.flag("--clarify", clarify, "Drop repeated rows and columns");
    arguments.flag("--reduce", reduce, "Clarify, and drop the reducible rows and columns");
    arguments.flag("--sort", sort, "Order rows and columns by their numbers of crosses");
    arguments.flag("--transpose", transpose, "Swap objects and attributes");
    arguments.flag("--pairs", pairs, "Write a table as pairs, not as crosses");
    arguments.reading(reading);
  }

  Context prepared() const {
    Context context = scales.empty()
                          ? read_context(file, reading)
                          : checker::scaled_as_requested(read_many_valued(file, reading), scales);
    if (clarify) context = clarified(context);
    if (reduce) context = reduced(context);
    if (sort) context = sorted_by_size(context);
    return transpose ? transposed(context) : context;
  }

  Status run() const {
    const std::string format = !to.empty() ? to : output.empty() ? "cxt" : extension_of(output);
    if (format == "poset" && (clarify || reduce || sort || transpose || pairs || !scales.empty())) {
      throw InputError("a poset is written as it is; the other options are for contexts");
    }
    const std::string text = format == "poset" ? format_poset(read_poset(file, reading))
                                               : format_context(prepared(), format, pairs);
    if (output.empty()) {
      print(text);
    } else {
      write_file(output, text);
    }
    if (format == "dat") tell("a .dat file keeps no names, and no attribute that no object has");
    if (format == "dat" && (text.starts_with('\n') || text.find("\n\n") != std::string::npos))
      tell(
          "an object with no attributes is a blank line there; read the file with --empty-objects");
    return done;
  }
};

}  // namespace

Command convert_command() {
  return command<ConvertCall>(
      "convert", "Write a context in another format; clarify, reduce, transpose or scale it",
      {"ordo convert survey.xlsx -o survey.cxt", "ordo convert shapes --reduce --to tex",
       "ordo convert people.csv --scale nominal --scale age=interordinal -o people.cxt"});
}

}  // namespace ordo::cli
