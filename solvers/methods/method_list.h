#pragma once

#include "solvers/methods/bracketing/bisection.h"
#include "solvers/methods/bracketing/brent.h"
#include "solvers/methods/bracketing/chandrupatla.h"
#include "solvers/methods/bracketing/false_position.h"
#include "solvers/methods/bracketing/illinois.h"
#include "solvers/methods/bracketing/ridders.h"
#include "solvers/methods/open/chebyshev.h"
#include "solvers/methods/open/fdwfm.h"
#include "solvers/methods/open/fixed_point.h"
#include "solvers/methods/open/halley.h"
#include "solvers/methods/open/inverse_quadratic.h"
#include "solvers/methods/open/kung_traub.h"
#include "solvers/methods/open/modified_newton.h"
#include "solvers/methods/open/muller.h"
#include "solvers/methods/open/newton.h"
#include "solvers/methods/open/ostrowski.h"
#include "solvers/methods/open/secant.h"
#include "solvers/methods/open/steffensen.h"
#include "solvers/methods/open/wfm.h"

namespace rootwalk {

template <template <class> class... Methods>
struct MethodList {};

/// Every built-in method for one equation. A method's colour follows from its place, so a new one
/// goes at the end.
// clang-format off
using ScalarMethodList = MethodList<
    Fdwfm,
    Secant,
    Wfm,
    Newton,
    Bisection,
    Halley,
    FalsePosition,
    FixedPoint,
    Steffensen,
    Muller,
    Brent,
    Illinois,
    Ostrowski,
    ModifiedNewton,
    Ridders,
    Chandrupatla,
    Chebyshev,
    InverseQuadratic,
    KungTraub
>;
// clang-format on

} // namespace rootwalk
