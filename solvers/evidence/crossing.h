#pragma once

#include "solvers/evidence/evidence.h"

namespace rootwalk {

/// Narrows a sign change far below the working precision, with signs that are certain, and sees
/// whether |f| falls (a root), stays (a jump) or grows (a pole). Requires a ≤ b.
Crossing narrowCrossing(const Model& model, const Number& a, const Number& b,
                        const std::stop_token& stop);

} // namespace rootwalk
