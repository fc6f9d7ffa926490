#pragma once

#include "solvers/methods/method.h"
#include "solvers/methods/systems/linear_solve.h"

namespace rootwalk {

/// Newton's method for systems: order 2, one value of F and one Jacobian a step.
template <Scalar T>
class SystemNewton {
public:
    static MethodInfo info() {
        return {
            .id = "newton",
            .name = "Newton",
            .longName = "Newton's method",
            .family = Family::WithDerivatives,
            .order = 2,
            .evaluations = 2,
            .formula = R"(X_{n+1} = X_n - J(X_n)^{-1} F(X_n))",
            .worksWhen = "The start is near a root at which the Jacobian is regular.",
            .failsWhen = "The Jacobian is singular or nearly so on the way. At a singular root it "
                         "is only linear.",
            .source = "Ortega and Rheinboldt (1970)",
        };
    }

    SystemNewton(auto& /*f*/, const VectorSample<T>& start) : current_(start) {}

    VectorSample<T> advance(auto& f, auto& sketch) {
        const Matrix<T> jacobian = f.jacobian(current_.x);
        const auto next = f.sample(modelZero(current_, jacobian));

        sketch.given("x_n", current_);
        sketch.stage(byJacobian, next);
        sketch.model("J_n", current_, jacobian);

        return current_ = next;
    }

private:
    static constexpr StageText byJacobian{
        "x_{n+1}", "Replace F by its tangent planes, and solve that linear system.",
        R"([x_n] - J_n^{-1}\,[f(x_n)])"};

    VectorSample<T> current_;
};

} // namespace rootwalk
