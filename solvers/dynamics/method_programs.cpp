#include "solvers/dynamics/method_programs.h"

#include "solvers/dynamics/traced_loop.h"
#include "solvers/expression/model.h"
#include "solvers/methods/method_list.h"
#include "solvers/methods/scalar_stepper.h"

namespace rootwalk {
namespace {

/// A single equation as a method sees it.
class TracedFunction {
public:
    TracedFunction(Trace& trace, const Model& model) : trace_(trace), model_(model) {}

    Sample<Traced> sample(const Traced& x) { return {x, count(model_.function, x)}; }
    Traced slope(const Traced& x) { return count(model_.derivative, x); }
    Traced curvature(const Traced& x) { return count(model_.secondDerivative, x); }
    Traced map(const Traced& x) { return evaluate(model_.fixedPointMap, x); }

    const int& evaluations() const { return evaluations_; }

private:
    Traced evaluate(const Tape& tape, const Traced& x) { return trace_.replay(tape, {&x, 1})[0]; }

    Traced count(const Tape& tape, const Traced& x) {
        ++evaluations_;
        return evaluate(tape, x);
    }

    Trace& trace_;
    const Model& model_;
    int evaluations_ = 0;
};

class ScalarTracer {
public:
    ScalarTracer(const BasinProblem& problem, int startCount)
        : model_(*problem.model), trace_(problem.domain), f_(trace_, model_),
          start_{trace_.input()} {
        if (problem.domain == Domain::Real)
            start_.push_back(trace_.input());
        // A third start is the midpoint.
        for (int index = 0; index < startCount; ++index) {
            const Complex shift = problem.offset * (index / std::max(1.0, startCount - 1.0));
            samples_.push_back(
                f_.sample(index == 0 ? start_[0] : start_[0] + trace_.constant(shift)));
        }
    }

    Starts<Traced> starts() const { return samples_; }

    template <class Iteration>
    TracedIteration iteration(const Iteration& begun) {
        return hideType(begun, {samples_.back().x}, [this](Iteration& iteration) {
            NoSketch sketch;
            return TracedValues{iteration.advance(f_, sketch).x};
        });
    }

    TracedLoop loop(const TracedIteration& iteration) {
        return traceLoop(trace_, model_.function, start_, iteration, f_.evaluations());
    }

    Trace& trace() { return trace_; }

private:
    const Model& model_;
    Trace trace_;
    TracedFunction f_;
    TracedValues start_;
    std::vector<Sample<Traced>> samples_;
};

template <template <class> class... Iterations>
TracedIteration builtInIteration(ScalarTracer& tracer, const std::string& id,
                                 MethodList<Iterations...> /*list*/) {
    TracedIteration found;
    const auto consider = [&]<template <class> class Iteration>(MethodList<Iteration> /*one*/) {
        if constexpr (!KeepsBracket<Iteration<double>>) {
            if (Iteration<double>::info().id == id)
                found = tracer.iteration(Iteration<Traced>(tracer.starts()));
        }
    };
    (consider(MethodList<Iterations>{}), ...);
    return found;
}

BlockProgram stayingAtZeros(Trace& trace, const Model& model, TracedLoop loop) {
    TracedValues position;
    for (std::size_t axis = 0; axis < model.size(); ++axis)
        position.push_back(loop.variables[axis].current);
    Traced isZero = 1.0;
    for (const Traced& value : trace.replay(model.function, position))
        isZero = isZero * (value == 0.0);
    for (std::size_t axis = 0; axis < model.size(); ++axis)
        loop.variables[axis].next = select(isZero, position[axis], loop.variables[axis].next);
    return compileLoop(trace, loop);
}

} // namespace

BlockProgram methodProgram(const BasinProblem& problem) {
    const MethodInfo& info = problem.method->info();
    ScalarTracer tracer(problem, info.starts);
    return compileLoop(tracer.trace(),
                       tracer.loop(builtInIteration(tracer, info.id, ScalarMethodList{})));
}

BlockProgram probeProgram(const BasinProblem& problem) {
    ScalarTracer tracer(problem, 1);
    const TracedLoop loop = tracer.loop(tracer.iteration(Newton<Traced>(tracer.starts())));
    return stayingAtZeros(tracer.trace(), *problem.model, loop);
}

} // namespace rootwalk
