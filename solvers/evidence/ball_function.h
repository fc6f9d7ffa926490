#pragma once

#include "solvers/expression/evaluator.h"
#include "solvers/expression/model.h"
#include "solvers/numbers/ball.h"

#include <optional>

namespace rootwalk {

/// A single equation's f, f′ and f″ on RealBall or ComplexBall, at one precision.
template <class Ball>
class BallFunction {
public:
    BallFunction(const Model& model, long bits) : model_(&model), bits_(bits) {}

    const Model& model() const { return *model_; }
    long bits() const { return bits_; }

    Ball value(const Ball& x) { return evaluate(value_, model_->function, x); }
    Ball slope(const Ball& x) { return evaluate(slope_, model_->derivative, x); }
    Ball curvature(const Ball& x) { return evaluate(curvature_, model_->secondDerivative, x); }

    Regularity regularityOver(const Ball& x) {
        return value(x).isFinite() ? value_->regularity() : Regularity::Unknown;
    }

    /// Whether f(0) cannot be told from zero.
    bool vanishesAtZero() {
        const Ball atZero = value(Ball(0.0));
        return atZero.isFinite() && atZero.containsZero() &&
               value_->regularity() != Regularity::Unknown;
    }

private:
    /// Evaluators are made on first use, since their constants are costly at high precision.
    Ball evaluate(std::optional<Evaluator<Ball>>& evaluator, const Tape& tape, const Ball& x) {
        if (!evaluator)
            evaluator.emplace(tape, bits_);
        return (*evaluator)(x.withBits(bits_));
    }

    const Model* model_;
    long bits_;
    std::optional<Evaluator<Ball>> value_;
    std::optional<Evaluator<Ball>> slope_;
    std::optional<Evaluator<Ball>> curvature_;
};

} // namespace rootwalk
