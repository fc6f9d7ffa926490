#pragma once

#include "solvers/methods/method.h"
#include "solvers/methods/systems/system_sketch.h"

#include <memory>

namespace rootwalk {

template <template <class> class Iteration, class T>
class SystemStepper final : public Stepper {
public:
    explicit SystemStepper(const StepperSetup& setup)
        : function_(setup), sketch_(function_),
          start_{fromPoint<T>(setup.starts.front(), setup.precision.bits()), {}} {}

    std::vector<Move> start() override {
        start_ = function_.sample(start_.x);
        return {describe(start_)};
    }

    Move advance() override {
        // A first matrix is part of the first step, so a start that is a root costs none.
        if (!iteration_)
            iteration_.emplace(function_, start_);
        return describe(iteration_->advance(function_, sketch_));
    }

private:
    Move describe(const VectorSample<T>& sample) {
        return {.x = toPoint(sample.x),
                .f = toPoint(sample.y),
                .sketch = sketch_.take(),
                .evaluations = function_.evaluations(),
                .fault = function_.takeFault()};
    }

    SystemFunction<T> function_;
    SystemSketch<T> sketch_;
    VectorSample<T> start_;
    std::optional<Iteration<T>> iteration_;
};

template <template <class> class Iteration>
class SystemMethod final : public Method {
public:
    const MethodInfo& info() const override { return info_; }

    std::unique_ptr<Stepper> begin(const StepperSetup& setup) const override {
        const auto inType = [&]<class T>(std::type_identity<T>) -> std::unique_ptr<Stepper> {
            return std::make_unique<SystemStepper<Iteration, T>>(setup);
        };
        return withScalarType(setup.domain, setup.precision, inType);
    }

private:
    MethodInfo info_ = Iteration<double>::info();
};

} // namespace rootwalk
