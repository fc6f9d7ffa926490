#pragma once

#include "solvers/iteration/problem.h"

#include <optional>

namespace rootwalk {

/// The numbers of a problem's starts that the user gave: x₀ and x₁, or a system's coordinates.
using GivenStarts = std::vector<std::optional<Number>>;

/// Fills in the problem's starts. Missing ones are short decimals, from which the methods reach a
/// root if a search of bounded cost can find one.
void chooseStarts(Problem& problem, const GivenStarts& given, const std::stop_token& stop);

} // namespace rootwalk
