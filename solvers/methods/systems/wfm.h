#pragma once

#include "solvers/methods/method.h"
#include "solvers/methods/systems/linear_solve.h"

namespace rootwalk {

/// The Weerakoon–Fernando method for systems: order 3, one value of F and two Jacobians a step.
template <Scalar T>
class SystemWfm {
public:
    static MethodInfo info() {
        return {
            .id = "wfm",
            .name = "WFM",
            .longName = "the Weerakoon–Fernando method",
            .family = Family::WithDerivatives,
            .order = 3,
            .evaluations = 3,
            .formula = R"(X^* = X_n - J(X_n)^{-1} F(X_n) \\ )"
                       R"(X_{n+1} = X_n - 2\left(J(X_n) + J(X^*)\right)^{-1} F(X_n))",
            .worksWhen = "The start is near a root at which the Jacobian is regular.",
            .failsWhen = "The Jacobian, or the mean of the two, is singular or nearly so.",
            .source = "Heenatigala, Weerakoon and Fernando (2021), equations 3.7 and 3.8",
        };
    }

    SystemWfm(auto& /*f*/, const VectorSample<T>& start) : current_(start) {}

    VectorSample<T> advance(auto& f, auto& sketch) {
        const Matrix<T> jacobian = f.jacobian(current_.x);
        const Vector<T> predicted = modelZero(current_, jacobian);
        const Matrix<T> mean = meanOf(jacobian, f.jacobian(predicted));
        const auto next = f.sample(modelZero(current_, mean));

        sketch.given("x_n", current_);
        sketch.stage(predict, predicted);
        sketch.model("J_n", current_, jacobian);
        sketch.stage(correct, next);
        sketch.model(R"(\frac{1}{2}(J_n + J^*))", current_, mean);

        return current_ = next;
    }

private:
    static constexpr StageText predict{"x^*", "Predict with Newton's step.",
                                       R"([x_n] - J_n^{-1}\,[f(x_n)])"};
    static constexpr StageText correct{
        "x_{n+1}", "Correct with the mean of the Jacobians here and at the prediction.",
        R"([x_n] - 2(J_n + J^*)^{-1}\,[f(x_n)])"};

    VectorSample<T> current_;
};

} // namespace rootwalk
