#pragma once

#include "solvers/expression/model.h"

namespace rootwalk {

/// Whether a single equation divides by zero, or meets a pole or ln 0, somewhere in a tiny ball.
/// f can tend to 0 at such a point, but has no root there. The closed edge of a domain, as √x has
/// at 0, is no hole.
template <class Ball>
bool hasHoleIn(const Model& model, const Ball& region);

} // namespace rootwalk
