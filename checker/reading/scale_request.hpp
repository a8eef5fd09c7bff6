#pragma once

#include "ordo/fca/scaling.hpp"

namespace ordo::checker {

/// Scales a table as asked. A request is a kind for all columns, as "nominal"; or for one, as
/// "age=ordinal"; or with its values in order, as "size=ordinal:small,medium,large". A column that
/// no request speaks of is nominal. Throws InputError. The time is that of `scaled`.
Context scaled_as_requested(const ManyValuedContext& table,
                            const std::vector<std::string>& requests);

}  // namespace ordo::checker
