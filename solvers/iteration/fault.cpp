#include "solvers/iteration/fault.h"

#include "solvers/expression/model.h"
#include "solvers/numbers/scalar.h"

namespace rootwalk {

Undefined causeOf(const Fault& fault, const Problem& problem, Domain domain) {
    const Model& model = *problem.model;
    const Tape& tape = fault.derivativeOrder == 0   ? model.function
                       : fault.derivativeOrder == 1 ? model.derivative
                                                    : model.secondDerivative;
    if (tape.native)
        return {.op = Op::F, .isOverflow = std::isinf(tape.native(fault.at.front().real()))};
    const long bits = problem.precision.bits();
    return withScalarType(domain, problem.precision, [&]<class T>(std::type_identity<T>) {
        std::vector<T> inputs;
        inputs.reserve(fault.at.size());
        for (const Number& x : fault.at)
            inputs.push_back(fromNumber<T>(x, bits));
        Evaluator<T> evaluator(tape, bits);
        evaluator(std::span<const T>(inputs));
        return evaluator.whyUndefined().value_or(Undefined{.isOverflow = true});
    });
}

} // namespace rootwalk
