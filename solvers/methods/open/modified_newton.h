#pragma once

#include "solvers/methods/method.h"
#include "solvers/methods/sample.h"

namespace rootwalk {

/// Newton's method on f/f′, whose roots are all simple: order 2 at multiple roots too.
template <Scalar T>
class ModifiedNewton {
public:
    static MethodInfo info() {
        return {
            .id = "modified-newton",
            .name = "Modified Newton",
            .longName = "the modified Newton method",
            .family = Family::WithDerivatives,
            .order = 2,
            .evaluations = 3,
            .starts = 1,
            .formula = R"(x_{n+1} = x_n - \frac{f(x_n)f'(x_n)}{f'(x_n)^2 - f(x_n)f''(x_n)})",
            .worksWhen = "The start is near a root of any multiplicity.",
            .failsWhen = "It is drawn to the poles of f as well as to its roots, and it cannot "
                         "leave a flat point.",
            .source = "Schröder (1870), Mathematische Annalen 2",
            .asUserFormula = "x - f(x) f'(x)/(f'(x)^2 - f(x) f''(x))",
        };
    }

    explicit ModifiedNewton(Starts<T> starts) : current_(starts[0]) {}

    Sample<T> advance(auto& f, auto& sketch) {
        const T slope = f.slope(current_.x);
        const T curvature = f.curvature(current_.x);
        const T newtonStep = current_.y / slope;
        const T multiplicity = 1.0 / (1.0 - newtonStep * (curvature / slope));
        const auto next = f.sample(current_.x - multiplicity * newtonStep);

        sketch.given("x_n", current_);
        sketch.given("f'(x_n)", slope);
        sketch.given("f''(x_n)", curvature);
        sketch.aside(estimate, multiplicity);
        sketch.slopeMark(current_.x, slope);
        sketch.stage(follow, next);
        sketch.line(current_, slope / multiplicity);

        current_ = next;
        return next;
    }

private:
    static constexpr StageText estimate{
        "m", "Estimate the multiplicity of the root.",
        R"(\frac{[f'(x_n)]^2}{[f'(x_n)]^2 - [f(x_n)]\,[f''(x_n)]})"};
    static constexpr StageText follow{"x_{n+1}", "Take Newton's step m times over.",
                                      R"([x_n] - [m]\,\frac{[f(x_n)]}{[f'(x_n)]})"};

    Sample<T> current_;
};

} // namespace rootwalk
