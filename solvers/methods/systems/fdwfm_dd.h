#pragma once

#include "solvers/methods/method.h"
#include "solvers/methods/systems/linear_solve.h"
#include "solvers/methods/systems/secant_matrices.h"

#include <numbers>
#include <utility>

namespace rootwalk {

/// FDWFM with divided differences. It is Rootwalk's own extension, and keeps the order 1 + √2 at
/// the cost of two evaluations for each unknown a step.
template <Scalar T>
class DividedDifferenceFdwfm {
public:
    static MethodInfo info() {
        return {
            .id = "fdwfm-dd",
            .name = "FDWFM-DD",
            .family = Family::WithoutDerivatives,
            .order = 1 + std::numbers::sqrt2,
            .formula = R"(X^* = X_n - [X_n, X_{n-1}; F]^{-1} F(X_n) \\ )"
                       R"(X_{n+1} = X_n - [X^*, X_n; F]^{-1} F(X_n))",
            .worksWhen = "The start is near a regular root. It needs no derivative, and attains "
                         "the order of the scalar method.",
            .failsWhen = "A divided difference is singular or nearly so. A step costs two "
                         "evaluations for each unknown.",
            .source = "Rootwalk's own extension of FDWFM by divided differences; it is not in the "
                      "paper",
        };
    }

    DividedDifferenceFdwfm(auto& f, const VectorSample<T>& start)
        : DividedDifferenceFdwfm(start, forwardDifferences(f, start)) {}
    /// The first two points agree, so the first prediction keeps every column of this matrix.
    DividedDifferenceFdwfm(const VectorSample<T>& start, const Matrix<T>& firstMatrix)
        : previous_(start), current_(start), matrix_(firstMatrix) {}

    VectorSample<T> advance(auto& f, auto& sketch) {
        const Matrix<T> backward = dividedDifference(f, current_, previous_, matrix_);
        const auto predicted = f.sample(modelZero(current_, backward));
        matrix_ = dividedDifference(f, predicted, current_, backward);
        // At the root the prediction can repeat F, and the second difference is then singular.
        const auto next = f.sample(selectVector(sumOfModuli(predicted.y - current_.y) == T(0.0),
                                                predicted.x, modelZero(current_, matrix_)));

        sketch.given("x_n", current_);
        sketch.stage(predict, predicted);
        sketch.approximateModel("A_n", current_, backward);
        sketch.stage(correct, next);
        sketch.approximateModel("B_n", current_, matrix_);

        previous_ = std::exchange(current_, next);
        return next;
    }

private:
    static constexpr StageText predict{"x^*",
                                       "Predict with the divided difference between the last two "
                                       "points, or at the start with forward differences.",
                                       R"([x_n] - A_n^{-1}\,[f(x_n)])"};
    static constexpr StageText correct{
        "x_{n+1}",
        "Correct with the divided difference between the prediction and the current point.",
        R"([x_n] - B_n^{-1}\,[f(x_n)])"};

    VectorSample<T> previous_;
    VectorSample<T> current_;
    Matrix<T> matrix_;
};

} // namespace rootwalk
