#pragma once

#include "solvers/methods/systems/broyden.h"
#include "solvers/methods/systems/fdwfm.h"
#include "solvers/methods/systems/fdwfm_dd.h"
#include "solvers/methods/systems/newton.h"
#include "solvers/methods/systems/wfm.h"

namespace rootwalk {

template <template <class> class... Methods>
struct MethodList;

/// The methods for systems that never branch on a number. Each is built from (f, start), and asks
/// of f and of its sketch only what SystemFunction and SystemSketch offer.
using SystemMethodList =
    MethodList<SystemFdwfm, SystemNewton, SystemWfm, Broyden, DividedDifferenceFdwfm>;

} // namespace rootwalk
