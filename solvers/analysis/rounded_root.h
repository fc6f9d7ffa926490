#pragma once

#include "solvers/evidence/root.h"
#include "solvers/numbers/precision.h"

namespace rootwalk {

/// A refined root at the working precision, so that it reads 1 and not 0.999…, and a real one has
/// no trace of an imaginary part.
Point roundedRoot(const Root& root, Precision precision);

} // namespace rootwalk
