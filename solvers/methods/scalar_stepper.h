#pragma once

#include "solvers/methods/counted_function.h"
#include "solvers/methods/sketch_recorder.h"

#include <memory>
#include <stdexcept>

namespace rootwalk {

/// A method that keeps a sign change between two points.
template <class Iteration>
concept KeepsBracket = requires(const Iteration& iteration) { iteration.bracket(); };

/// All that the steppers of single equations share, compiled once for each number type.
template <class T>
class ScalarStepperBase : public Stepper {
public:
    /// Three starts are x₀, the midpoint and x₁, unless the setup has three.
    ScalarStepperBase(const StepperSetup& setup, int startCount);

    std::vector<Move> start() final;
    Move advance() final;

protected:
    virtual void begin(CountedFunction<T>& f, Starts<T> starts) = 0;
    virtual Sample<T> step(CountedFunction<T>& f, SketchRecorder<T>& sketch) = 0;
    virtual std::optional<Bracket> bracket() const = 0;

private:
    Move describe(const Sample<T>& sample);

    std::vector<T> starts_;
    CountedFunction<T> function_;
    SketchRecorder<T> sketch_;
};

/// The two points as a Bracket, if f has a sign change or a zero between them.
std::optional<Bracket> bracketOf(const Sample<Number>& a, const Sample<Number>& b);

template <class T>
std::optional<Bracket> bracketOf(const Sample<T>& a, const Sample<T>& b) {
    return bracketOf({toNumber(a.x), toNumber(a.y)}, {toNumber(b.x), toNumber(b.y)});
}

/// Runs the iteration that `Make` builds from the starts.
template <class T, class Make>
class ScalarStepper final : public ScalarStepperBase<T> {
public:
    ScalarStepper(const StepperSetup& setup, int startCount, Make make)
        : ScalarStepperBase<T>(setup, startCount), make_(std::move(make)) {}

private:
    using Iteration = std::invoke_result_t<Make, Starts<T>>;

    void begin(CountedFunction<T>& /*f*/, Starts<T> starts) override {
        iteration_.emplace(make_(starts));
    }

    Sample<T> step(CountedFunction<T>& f, SketchRecorder<T>& sketch) override {
        return iteration_->advance(f, sketch);
    }

    std::optional<Bracket> bracket() const override {
        if constexpr (KeepsBracket<Iteration>) {
            const auto& [a, b] = iteration_->bracket();
            return bracketOf(a, b);
        }
        return std::nullopt;
    }

    Make make_;
    std::optional<Iteration> iteration_;
};

/// A stepper in the setup's arithmetic. `make` takes the Starts<T> of any number type that the
/// method supports, and returns an object with advance(f, sketch).
template <class Make>
std::unique_ptr<Stepper> makeScalarStepper(const StepperSetup& setup, int startCount, Make make) {
    const auto inType = [&]<class T>(std::type_identity<T>) -> std::unique_ptr<Stepper> {
        if constexpr (std::invocable<Make, Starts<T>>)
            return std::make_unique<ScalarStepper<T, Make>>(setup, startCount, make);
        else
            throw std::invalid_argument("The method does not work in this domain.");
    };
    return withScalarType(setup.domain, setup.precision, inType);
}

} // namespace rootwalk
