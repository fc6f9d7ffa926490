#pragma once

#include "solvers/methods/bracketing/ends.h"
#include "solvers/methods/method.h"

#include <utility>

namespace rootwalk {

/// Chandrupatla's method: inverse quadratic interpolation where that parabola is monotonic across
/// the bracket, and otherwise bisection. a is the newest point, b the other end, and c the point
/// that was last dropped.
template <Scalar T>
class Chandrupatla {
public:
    static MethodInfo info() {
        return {
            .id = "chandrupatla",
            .name = "Chandrupatla",
            .longName = "Chandrupatla's method",
            .family = Family::Bracketing,
            .evaluations = 1,
            .starts = 2,
            .formula =
                R"(\xi = \frac{a - b}{c - b},\quad \Phi = \frac{f(a) - f(b)}{f(c) - f(b)} \\ )"
                R"(\text{interpolate if } 1 - \sqrt{1 - \xi} < \Phi < \sqrt{\xi})"
                R"(\text{, else bisect})",
            .worksWhen = "f is continuous and has opposite signs at the ends. At a flat or "
                         "multiple root it does better than Brent's method.",
            .failsWhen = "Across a very wide bracket it spends many steps bisecting.",
            .source = "Chandrupatla (1997), Advances in Engineering Software 28",
            .orderMeasure = OrderMeasure::ErrorsIfSettled,
        };
    }

    explicit Chandrupatla(Starts<T> starts) : newest_(starts[0]), opposite_(starts[1]) {}

    Sample<T> advance(auto& f, auto& sketch) {
        const Sample<T>& best = abs(newest_.y) < abs(opposite_.y) ? newest_ : opposite_;
        const Choice choice = choose(f.smallestStep(best.x));
        const auto next = f.sample(choice.x);

        sketch.given("a", newest_);
        sketch.given("b", opposite_);
        if (dropped_)
            sketch.given("c", *dropped_);
        sketch.stage(*choice.reason, next);
        sketch.span(newest_, opposite_);
        if (choice.reason == &byParabola)
            sketch.sidewaysParabola(newest_, opposite_, *dropped_);

        dropped_ = haveSameSign(next.y, newest_.y) ? newest_ : std::exchange(opposite_, newest_);
        newest_ = next;
        return next;
    }

    Ends<T> bracket() const { return {newest_, opposite_}; }

private:
    static constexpr StageText firstStep{"x_{n+1}",
                                         "Bisection: there is no third point to interpolate yet.",
                                         R"(\frac{[a] + [b]}{2})"};
    static constexpr StageText doublesBack{"x_{n+1}",
                                           "Bisection: the sideways parabola through the three "
                                           "points doubles back, so it cannot be trusted.",
                                           R"(\frac{[a] + [b]}{2})"};
    static constexpr StageText lastStep{
        "x_{n+1}", "Bisection: the bracket is almost as narrow as the tolerance.",
        R"(\frac{[a] + [b]}{2})"};
    static constexpr StageText byParabola{
        "x_{n+1}",
        "Inverse quadratic step: the sideways parabola through the three points does not double "
        "back.",
        R"(\frac{[a]\,[f(b)]\,[f(c)]}{([f(a)] - [f(b)])([f(a)] - [f(c)])})"
        R"( + \frac{[b]\,[f(a)]\,[f(c)]}{([f(b)] - [f(a)])([f(b)] - [f(c)])})"
        R"( + \frac{[c]\,[f(a)]\,[f(b)]}{([f(c)] - [f(a)])([f(c)] - [f(b)])})"};

    struct Choice {
        T x;
        const StageText* reason;
    };

    Choice choose(const T& smallest) const {
        const auto ends = Ends<T>::inOrder(newest_, opposite_);
        if (!dropped_)
            return {ends.midpoint(), &firstStep};
        if (!isInverseQuadraticMonotonic(newest_, opposite_, *dropped_))
            return {ends.midpoint(), &doublesBack};
        const T lowest = ends.a.x + smallest;
        const T highest = ends.b.x - smallest;
        if (lowest >= highest)
            return {ends.midpoint(), &lastStep};
        const T target = inverseQuadraticZero(newest_, opposite_, *dropped_);
        if (lowest <= target && target <= highest)
            return {target, &byParabola};
        return {target < lowest ? lowest : highest, &stepInFromEnd};
    }

    Sample<T> newest_;
    Sample<T> opposite_;
    std::optional<Sample<T>> dropped_;
};

} // namespace rootwalk
