#pragma once

#include "solvers/analysis/analysis.h"

namespace rootwalk {

/// Explains a kind of root or a measured order that would surprise. Otherwise it is empty.
std::string remarkOn(const Run& run, const Analysis& analysis);

} // namespace rootwalk
