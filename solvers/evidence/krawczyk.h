#pragma once

#include "solvers/evidence/ball_system.h"

namespace rootwalk {

/// Proves that F has exactly one root, and a regular one, with each coordinate within its radius
/// of x. It gives none unless x is already very near such a root.
std::optional<std::vector<Magnitude>> proveByKrawczyk(BallSystem& system, const BigVector& x);

} // namespace rootwalk
