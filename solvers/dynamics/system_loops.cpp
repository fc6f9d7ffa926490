#include "solvers/dynamics/method_loops.h"

#include "solvers/expression/model.h"
#include "solvers/methods/method_list.h"
#include "solvers/methods/systems/system_method_list.h"
#include "solvers/methods/systems/system_sketch.h"

#include <algorithm>
#include <limits>

namespace rootwalk {

/// Elimination in two unknowns, with the pivot chosen pixel by pixel.
static Vector<Traced> solveLinear(const Matrix<Traced>& a, const Vector<Traced>& b) {
    const Traced swaps = abs(a(0, 0)) < abs(a(1, 0));
    const Vector<Traced> first{a(0, 0), a(0, 1), b[0]};
    const Vector<Traced> second{a(1, 0), a(1, 1), b[1]};
    const Vector<Traced> upper = selectVector(swaps, second, first);
    const Vector<Traced> other = selectVector(swaps, first, second);
    const Vector<Traced> lower = other - other[0] / upper[0] * upper;
    const Traced y = lower[2] / lower[1];
    return {(upper[2] - upper[1] * y) / upper[0], y};
}

namespace {

/// A system as a method sees it.
class TracedSystem {
public:
    TracedSystem(Trace& trace, const Model& model) : trace_(trace), model_(model) {}

    VectorSample<Traced> sample(const Vector<Traced>& x) {
        ++evaluations_;
        const TracedValues values = trace_.replay(model_.function, x);
        return {x, Vector<Traced>(values.begin(), values.end())};
    }

    VectorSample<Traced> resample(const VectorSample<Traced>& known, const Vector<Traced>& x) {
        const auto same = [this](const Traced& a, const Traced& b) { return trace_.same(a, b); };
        return std::ranges::equal(known.x, x, same) ? known : sample(x);
    }

    Matrix<Traced> jacobian(const Vector<Traced>& x) {
        ++evaluations_;
        const TracedValues values = trace_.replay(model_.derivative, x);
        Matrix<Traced> matrix(x.size(), x.size());
        for (std::size_t index = 0; index < values.size(); ++index) {
            const auto [row, column] = model_.derivativeEntries[index];
            matrix(row, column) = values[index];
        }
        return matrix;
    }

    static Traced epsilonToThe(double power) {
        return std::pow(std::numeric_limits<double>::epsilon(), power);
    }

    const int& evaluations() const { return evaluations_; }

private:
    Trace& trace_;
    const Model& model_;
    int evaluations_ = 0;
};

template <template <class> class... Iterations>
TracedIteration systemIteration(const std::string& id, TracedSystem& f,
                                const VectorSample<Traced>& start,
                                MethodList<Iterations...> /*list*/) {
    const auto step = [&f](auto& iteration) -> TracedValues {
        NoSystemSketch sketch;
        return iteration.advance(f, sketch).x;
    };
    TracedIteration found;
    const auto consider = [&]<template <class> class Iteration>(MethodList<Iteration> /*one*/) {
        if (Iteration<double>::info().id == id)
            found = hideType(Iteration<Traced>(f, start), start.x, step);
    };
    (consider(MethodList<Iterations>{}), ...);
    return found;
}

} // namespace

TracedLoop traceSystemMethod(Trace& trace, const BasinProblem& problem) {
    const Vector<Traced> start{trace.input(), trace.input()};
    TracedSystem f(trace, *problem.model);
    const TracedIteration iteration =
        systemIteration(problem.method->info().id, f, f.sample(start), SystemMethodList{});
    return traceLoop(trace, problem.model->function, start, iteration, f.evaluations());
}

} // namespace rootwalk
