#include "solvers/evidence/hole.h"

#include "solvers/expression/evaluator.h"
#include "solvers/numbers/ball.h"

namespace rootwalk {

template <class Ball>
bool hasHoleIn(const Model& model, const Ball& region) {
    Evaluator<Ball> f(model.function, region.bits());
    f(region);
    const std::optional<Undefined> cause = f.whyUndefined();
    if (!cause || cause->isOverflow || cause->mayBeAvoided)
        return false;
    // An edge can hide a hole, as in x/√x, and complex numbers see past it.
    return !cause->hasComplexValue || hasHoleIn(model, ComplexBall(region));
}

template bool hasHoleIn(const Model&, const RealBall&);
template bool hasHoleIn(const Model&, const ComplexBall&);

} // namespace rootwalk
