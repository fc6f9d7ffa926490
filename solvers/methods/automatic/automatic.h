#pragma once

#include "solvers/methods/method.h"

namespace rootwalk {

/// `auto`, the one safeguarded method, for a single equation and for a system. See docs/auto.md.
MethodPtr automaticMethod();
MethodPtr automaticSystemMethod();

} // namespace rootwalk
