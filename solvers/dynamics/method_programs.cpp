#include "solvers/dynamics/method_programs.h"

#include "solvers/dynamics/method_loops.h"
#include "solvers/expression/model.h"
#include "solvers/methods/catalogue.h"

namespace rootwalk {
namespace {

TracedLoop traceMethod(Trace& trace, const BasinProblem& problem) {
    return problem.model->isSystem() ? traceSystemMethod(trace, problem)
                                     : traceScalarMethod(trace, problem);
}

} // namespace

BlockProgram methodProgram(const BasinProblem& problem) {
    Trace trace(problem.domain);
    return compileLoop(trace, traceMethod(trace, problem));
}

BlockProgram probeProgram(const BasinProblem& problem) {
    const Model& model = *problem.model;
    Trace trace(problem.domain);
    TracedLoop loop =
        traceMethod(trace, {problem.model, problem.domain, findMethod("newton", model.isSystem())});

    TracedValues position;
    for (std::size_t axis = 0; axis < model.size(); ++axis)
        position.push_back(loop.variables[axis].current);
    for (std::size_t axis = 0; axis < model.size(); ++axis) {
        Traced& next = loop.variables[axis].next;
        Traced ifZeroSoFar = position[axis];
        for (const Traced& value : trace.replay(model.function, position))
            ifZeroSoFar = select(value == 0.0, ifZeroSoFar, next);
        next = ifZeroSoFar;
    }
    return compileLoop(trace, loop);
}

} // namespace rootwalk
