#pragma once

#include "solvers/evidence/evidence.h"

namespace rootwalk {

/// Evidence for a system of equations. The model must outlive it.
std::unique_ptr<Evidence> makeSystemEvidence(const Model& model, Domain domain, Precision precision,
                                             const std::stop_token& stop);

} // namespace rootwalk
