#pragma once

#include "solvers/methods/method.h"

namespace rootwalk {

/// Runs a method in real numbers until a step has no real result, and from there in complex ones.
std::unique_ptr<Stepper> beginWithComplexContinuation(const Method& method,
                                                      const StepperSetup& setup);

} // namespace rootwalk
