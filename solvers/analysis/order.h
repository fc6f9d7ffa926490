#pragma once

#include "solvers/numbers/magnitude.h"

#include <cstddef>
#include <optional>
#include <vector>

namespace rootwalk {

/// Sizes that tend to zero, one for each step where known: errors, step lengths or widths.
struct Shrinkage {
    std::vector<std::optional<Magnitude>> sizes;
    /// How far rounding may have moved each of them.
    Magnitude noise;
    /// How many steps apart the three sizes of a quotient are taken.
    std::size_t stride = 1;
};

/// ln(sₙ/sₙ₋₁)/ln(sₙ₋₁/sₙ₋₂), per step, unless rounding could have changed its second decimal.
std::optional<double> orderAt(const Shrinkage& shrinkage, std::size_t index);

/// The last index that has an order, if the sizes are falling there and, where `mustSettle`, the
/// orders just before it agree with it.
std::optional<std::size_t> lastTrustedOrder(const Shrinkage& shrinkage, bool mustSettle);

} // namespace rootwalk
