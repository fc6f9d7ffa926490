#pragma once

#include "solvers/methods/bracketing/ends.h"
#include "solvers/methods/method.h"

#include <utility>

namespace rootwalk {

/// Brent's method: interpolation while it makes good progress, and otherwise bisection.
/// b is the best point so far, a the one before it, and c the other end of the bracket.
template <Scalar T>
class Brent {
public:
    static MethodInfo info() {
        return {
            .id = "brent",
            .name = "Brent",
            .longName = "Brent's method",
            .family = Family::Bracketing,
            .evaluations = 1,
            .starts = 2,
            .formula = R"(x_{n+1} = \text{inverse quadratic or secant step, if it is safe} \\ )"
                       R"(x_{n+1} = \frac{b + c}{2}\text{ otherwise})",
            .worksWhen = "f is continuous and has opposite signs at the ends. It is as sure as "
                         "bisection and nearly as fast as the secant method.",
            .failsWhen =
                "At a multiple root it takes about three times as many steps as bisection.",
            .source = "Brent, Algorithms for Minimization without Derivatives (1973)",
            .orderMeasure = OrderMeasure::ErrorsIfSettled,
        };
    }

    explicit Brent(Starts<T> starts)
        : previous_(starts[0]), best_(starts[1]), opposite_(starts[0]),
          lastStep_(best_.x - previous_.x), stepBefore_(lastStep_) {
        putBestFirst();
    }

    Sample<T> advance(auto& f, auto& sketch) {
        const Choice choice = choose(f.smallestStep(best_.x));
        const auto next = f.sample(bracket().clamp(choice.x));

        sketch.given("a", previous_);
        sketch.given("b", best_);
        sketch.given("c", opposite_);
        sketch.stage(*choice.reason, next);
        sketch.span(best_, opposite_);
        if (choice.reason == &bySecant)
            sketch.chord(best_, previous_);
        if (choice.reason == &byParabola)
            sketch.sidewaysParabola(best_, previous_, opposite_);

        previous_ = std::exchange(best_, next);
        if (haveSameSign(best_.y, opposite_.y)) {
            opposite_ = previous_;
            lastStep_ = stepBefore_ = best_.x - previous_.x;
        }
        putBestFirst();
        return next;
    }

    Ends<T> bracket() const { return {best_, opposite_}; }

private:
    static constexpr StageText bySecant{"x_{n+1}",
                                        "Secant step: there are only two distinct points, and "
                                        "their chord lands well inside the bracket.",
                                        R"([b] - \frac{[f(b)]\,([b] - [a])}{[f(b)] - [f(a)]})"};
    static constexpr StageText byParabola{
        "x_{n+1}",
        "Inverse quadratic step: the sideways parabola through three points lands well inside the "
        "bracket.",
        R"(\frac{[b]\,[f(a)]\,[f(c)]}{([f(b)] - [f(a)])([f(b)] - [f(c)])})"
        R"( + \frac{[a]\,[f(b)]\,[f(c)]}{([f(a)] - [f(b)])([f(a)] - [f(c)])})"
        R"( + \frac{[c]\,[f(b)]\,[f(a)]}{([f(c)] - [f(b)])([f(c)] - [f(a)])})"};
    static constexpr StageText noProgress{
        "x_{n+1}", "Bisection: the last step brought too little progress to trust interpolation.",
        R"(\frac{[b] + [c]}{2})"};
    static constexpr StageText outside{"x_{n+1}",
                                       "Bisection: interpolation would land outside the three "
                                       "quarters of the bracket next to the best point.",
                                       R"(\frac{[b] + [c]}{2})"};
    static constexpr StageText tooSlow{
        "x_{n+1}",
        "Bisection: the interpolated step would not be under half of the step before last.",
        R"(\frac{[b] + [c]}{2})"};
    static constexpr StageText nudge{"x_{n+1}",
                                     "Smallest step: interpolation would barely move, so step by "
                                     "the tolerance to close the bracket.",
                                     R"([b] \pm \delta)"};

    struct Choice {
        T x;
        const StageText* reason;
    };

    Choice choose(const T& smallest) {
        const T half = opposite_.x / 2.0 - best_.x / 2.0;
        const auto bisect = [&](const StageText& reason) {
            lastStep_ = stepBefore_ = half;
            return Choice{best_.x + half, &reason};
        };
        if (abs(half) <= smallest || abs(stepBefore_) < smallest ||
            abs(previous_.y) <= abs(best_.y))
            return bisect(noProgress);

        const bool hasThreePoints = previous_.x != opposite_.x;
        const T target = hasThreePoints ? inverseQuadraticZero(best_, previous_, opposite_)
                                        : chordZero(best_, previous_);
        const T step = target - best_.x;
        const T ahead = half < 0.0 ? -step : step;
        const bool isInside = ahead > -smallest && ahead < 1.5 * abs(half) - smallest / 2.0;
        if (!isInside)
            return bisect(outside);
        if (abs(step) >= abs(stepBefore_) / 2.0)
            return bisect(tooSlow);

        stepBefore_ = std::exchange(lastStep_, step);
        if (ahead <= smallest)
            return {half < 0.0 ? best_.x - smallest : best_.x + smallest, &nudge};
        return {target, hasThreePoints ? &byParabola : &bySecant};
    }

    void putBestFirst() {
        if (abs(opposite_.y) < abs(best_.y)) {
            previous_ = best_;
            std::swap(best_, opposite_);
        }
    }

    Sample<T> previous_;
    Sample<T> best_;
    Sample<T> opposite_;
    T lastStep_;
    T stepBefore_;
};

} // namespace rootwalk
