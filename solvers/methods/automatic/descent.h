#pragma once

#include "solvers/methods/automatic/prober.h"
#include "solvers/methods/sketch_recorder.h"

namespace rootwalk {

/// Newton's method, with each step scaled so that |f| falls: lengthened by the multiplicity that
/// the last two points suggest, or shortened. On the real line a change of sign is progress too.
template <class T>
class Descent {
public:
    Descent(Prober<T> f, Sample<T> start) : f_(std::move(f)), current_(std::move(start)) {}

    const Sample<T>& current() const { return current_; }

    /// None once it is not closing in on a root.
    std::optional<Sample<T>> advance(SketchRecorder<T>& sketch) {
        // A real search has surer ways to cover a long distance.
        constexpr int patience = isComplexType<T> ? 16 : 3;
        if (slowSteps_ >= patience || !isFiniteValue(current_.y))
            return std::nullopt;
        const T slope = f_.function().slope(current_.x);
        const T newtonStep = current_.y / slope;
        if (!isFiniteValue(newtonStep) || newtonStep == T(0.0))
            return std::nullopt;
        const auto trial = bestTrial(newtonStep);
        if (!trial)
            return std::nullopt;

        const bool isPlain = trial->factor == T(1.0);
        sketch.given("x_n", current_);
        sketch.given("f'(x_n)", slope);
        sketch.given("\\lambda", trial->factor);
        sketch.stage(isPlain                    ? plain
                     : abs(trial->factor) > 1.0 ? lengthened
                                                : shortened,
                     trial->at);
        sketch.line(current_, slope / trial->factor);

        const Magnitude length = magnitudeOf(trial->at.x - current_.x);
        const bool isSlow =
            length > 0.9 * lastLength_ || magnitudeOf(trial->at.y) > 0.7 * magnitudeOf(current_.y);
        slowSteps_ += isSlow ? 1 : 0;
        lastLength_ = length;
        previous_ = Sample<T>{current_.x, newtonStep};
        return current_ = trial->at;
    }

private:
    static constexpr std::string_view scaledStep =
        R"([x_n] - [\lambda]\,\frac{[f(x_n)]}{[f'(x_n)]})";
    static constexpr StageText plain{"x_{n+1}", "Newton's step, which makes progress as it is.",
                                     R"([x_n] - \frac{[f(x_n)]}{[f'(x_n)]})"};
    static constexpr StageText lengthened{
        "x_{n+1}", "Newton's step, lengthened because f falls here as it does at a multiple root.",
        scaledStep};
    static constexpr StageText shortened{
        "x_{n+1}", "Newton's step, shortened because the whole of it would go too far.",
        scaledStep};

    struct Trial {
        Sample<T> at;
        T factor;
    };

    std::optional<Trial> bestTrial(const T& newtonStep) {
        constexpr int shortenings = 12;
        // A nearly flat tangent would leave the neighbourhood, and the roots in it, behind.
        const Magnitude reach = boldness_ * (magnitudeOf(current_.x) + Magnitude(1));
        const Magnitude longest = reach / magnitudeOf(newtonStep);
        const bool isCutShort = longest < Magnitude(1);
        if (const auto multiplicity =
                isCutShort ? std::nullopt : estimatedMultiplicity(newtonStep)) {
            const bool isInReach = magnitudeOf(*multiplicity) <= longest;
            if (auto trial = tryFactor(isInReach ? *multiplicity : f_.number(longest), newtonStep))
                return trial;
        }
        T factor = f_.number(std::min(longest, Magnitude(1)));
        for (int attempt = 0; attempt < shortenings && !f_.isStopped(); ++attempt) {
            if (auto trial = tryFactor(factor, newtonStep)) {
                boldness_ = isCutShort && attempt == 0 ? 2 * boldness_ : boldness_;
                return trial;
            }
            factor = factor * (attempt < 4 ? 0.5 : 0.125);
        }
        // The root may be so far off that no step within reach changes f at all.
        return isCutShort && isComplexType<T> ? tryFactor(T(1.0), newtonStep) : std::nullopt;
    }

    /// Near a root of multiplicity m, Newton's step is (x − r)/m.
    std::optional<T> estimatedMultiplicity(const T& newtonStep) const {
        if (!previous_)
            return std::nullopt;
        const T estimate = (current_.x - previous_->x) / (newtonStep - previous_->y);
        const Complex rounded = toNumber(estimate).toComplex();
        // On an exponential the estimate is infinite, and a long stride is right there too.
        if (!(std::abs(rounded) < 1e3))
            return f_.number(Magnitude(8.0 * (slowSteps_ + 1)));
        const bool isPlausible = rounded.real() > 1.3 && std::abs(rounded.imag()) < rounded.real();
        return isPlausible ? std::optional(estimate) : std::nullopt;
    }

    std::optional<Trial> tryFactor(const T& factor, const T& newtonStep) const {
        const T x = current_.x - factor * newtonStep;
        if (x == current_.x)
            return std::nullopt;
        const Sample<T> at = f_.function().sample(x);
        bool isProgress = magnitudeOf(at.y) < magnitudeOf(current_.y);
        if constexpr (!isComplexType<T>)
            isProgress = isProgress ||
                         (isFiniteValue(at.y) && signOfValue(at.y) * signOfValue(current_.y) < 0);
        return isProgress && !f_.isOnFlatZero(at) ? std::optional(Trial{at, factor}) : std::nullopt;
    }

    Prober<T> f_;
    Sample<T> current_;
    /// The point before, with Newton's step there in place of f.
    std::optional<Sample<T>> previous_;
    Magnitude lastLength_ = Magnitude::infinity();
    int slowSteps_ = 0;
    double boldness_ = 1.5;
};

} // namespace rootwalk
