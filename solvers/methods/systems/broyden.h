#pragma once

#include "solvers/methods/method.h"
#include "solvers/methods/systems/linear_solve.h"
#include "solvers/methods/systems/secant_matrices.h"

namespace rootwalk {

/// Broyden's method: superlinear, one evaluation a step once the first matrix is made.
template <Scalar T>
class Broyden {
public:
    static MethodInfo info() {
        return {
            .id = "broyden",
            .name = "Broyden",
            .longName = "Broyden's method",
            .family = Family::WithoutDerivatives,
            .evaluations = 1,
            .formula = R"(X_{n+1} = X_n - A_n^{-1} F(X_n) \\ )"
                       R"(s = X_{n+1} - X_n,\quad y = F(X_{n+1}) - F(X_n) \\ )"
                       R"(A_{n+1} = A_n + \frac{(y - A_n s)\,s^T}{s^T s})",
            .worksWhen = "The start is near a regular root. It needs no derivative, and only one "
                         "evaluation a step.",
            .failsWhen = "The matrix drifts far from the Jacobian, since each step corrects it in "
                         "one direction only.",
            .source = "Broyden (1965), Mathematics of Computation 19",
            .orderMeasure = OrderMeasure::ErrorsIfSettled,
        };
    }

    Broyden(auto& f, const VectorSample<T>& start)
        : current_(start), matrix_(forwardDifferences(f, start)) {}

    VectorSample<T> advance(auto& f, auto& sketch) {
        const auto next = f.sample(modelZero(current_, matrix_));

        sketch.given("x_n", current_);
        sketch.stage(byMatrix, next);
        sketch.approximateModel("A_n", current_, matrix_);

        matrix_ = broydenUpdate(std::move(matrix_), current_, next);
        return current_ = next;
    }

private:
    static constexpr StageText byMatrix{
        "x_{n+1}",
        "Solve the linear model whose matrix began as forward differences and has been corrected "
        "along each step since.",
        R"([x_n] - A_n^{-1}\,[f(x_n)])"};

    VectorSample<T> current_;
    Matrix<T> matrix_;
};

} // namespace rootwalk
