#pragma once

#include "solvers/methods/method.h"
#include "solvers/methods/systems/linear_solve.h"
#include "solvers/methods/systems/secant_matrices.h"

namespace rootwalk {

/// FDWFM with Broyden's update, as section 2.3 of the paper is read: superlinear, two evaluations a
/// step. With one unknown it is the scalar method.
template <Scalar T>
class SystemFdwfm {
public:
    static MethodInfo info() {
        return {
            .id = "fdwfm",
            .name = "FDWFM",
            .family = Family::WithoutDerivatives,
            .evaluations = 2,
            .formula = R"(X^* = X_n - A_n^{-1} F(X_n),\quad B_n = U(A_n, X^*) \\ )"
                       R"(X_{n+1} = X_n - B_n^{-1} F(X_n),\quad A_{n+1} = U(B_n, X_{n+1}) \\ )"
                       R"(U(A, X) = A + \frac{(F(X) - F(X_n) - As)\,s^T}{s^T s},\quad s = X - X_n)",
            .worksWhen = "The start is near a regular root. It needs no derivative.",
            .failsWhen = "The matrix drifts far from the Jacobian. It is superlinear, but short of "
                         "the scalar method's order.",
            .source = "Heenatigala, Weerakoon and Fernando (2021), section 2.3",
            .orderMeasure = OrderMeasure::ErrorsIfSettled,
        };
    }

    SystemFdwfm(auto& f, const VectorSample<T>& start)
        : SystemFdwfm(start, forwardDifferences(f, start)) {}
    SystemFdwfm(const VectorSample<T>& start, const Matrix<T>& firstMatrix)
        : current_(start), matrix_(firstMatrix) {}

    VectorSample<T> advance(auto& f, auto& sketch) {
        const auto predicted = f.sample(modelZero(current_, matrix_));
        const Matrix<T> updated = broydenUpdate(matrix_, current_, predicted);
        // At the root the prediction can repeat F, and the updated matrix is then singular.
        const auto next = f.sample(selectVector(sumOfModuli(predicted.y - current_.y) == T(0.0),
                                                predicted.x, modelZero(current_, updated)));

        sketch.given("x_n", current_);
        sketch.stage(predict, predicted);
        sketch.approximateModel("A_n", current_, matrix_);
        sketch.stage(correct, next);
        sketch.approximateModel("B_n", current_, updated);

        matrix_ = broydenUpdate(updated, current_, next);
        return current_ = next;
    }

private:
    static constexpr StageText predict{"x^*", "Predict with Broyden's matrix.",
                                       R"([x_n] - A_n^{-1}\,[f(x_n)])"};
    static constexpr StageText correct{
        "x_{n+1}", "Update the matrix along the step to the prediction, and correct with it.",
        R"([x_n] - B_n^{-1}\,[f(x_n)])"};

    VectorSample<T> current_;
    Matrix<T> matrix_;
};

} // namespace rootwalk
