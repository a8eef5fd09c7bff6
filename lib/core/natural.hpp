#pragma once

#include <boost/multiprecision/cpp_int.hpp>

namespace ordo {

/// A count that may outgrow 64 bits: an antichain of 21 elements has that many linear extensions.
using Natural = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

}  // namespace ordo
