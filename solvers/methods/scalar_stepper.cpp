#include "solvers/methods/scalar_stepper.h"

namespace rootwalk {

std::optional<Bracket> bracketOf(const Sample<Number>& a, const Sample<Number>& b) {
    const bool changesSign = a.y.sign() * b.y.sign() < 0 || a.y.isZero() || b.y.isZero();
    if (!changesSign)
        return std::nullopt;
    return (b.x - a.x).sign() >= 0 ? Bracket{a.x, b.x, a.y, b.y} : Bracket{b.x, a.x, b.y, a.y};
}

template <class T>
ScalarStepperBase<T>::ScalarStepperBase(const StepperSetup& setup, int startCount)
    : function_(setup), sketch_([this](const T& x) { return function_.peek(x); }) {
    const auto wanted = static_cast<std::size_t>(startCount);
    for (const Point& start : setup.starts) {
        if (starts_.size() < wanted)
            starts_.push_back(fromNumber<T>(start.front(), setup.precision.bits()));
    }
    if (wanted == 3 && starts_.size() == 2)
        starts_.insert(starts_.begin() + 1, starts_[0] / 2.0 + starts_[1] / 2.0);
    if (starts_.size() != wanted)
        throw std::invalid_argument("The method needs two starts.");
}

template <class T>
std::vector<Move> ScalarStepperBase<T>::start() {
    std::vector<Sample<T>> samples;
    std::vector<Move> moves;
    for (const T& x : starts_) {
        samples.push_back(function_.sample(x));
        moves.push_back(describe(samples.back()));
    }
    begin(function_, samples);
    moves.back().bracket = bracket();
    return moves;
}

template <class T>
Move ScalarStepperBase<T>::advance() {
    Move move = describe(step(function_, sketch_));
    move.bracket = bracket();
    return move;
}

template <class T>
Move ScalarStepperBase<T>::describe(const Sample<T>& sample) {
    return {.x = {toNumber(sample.x)},
            .f = {toNumber(sample.y)},
            .sketch = sketch_.take(),
            .evaluations = function_.evaluations(),
            .fault = function_.takeFault()};
}

template class ScalarStepperBase<double>;
template class ScalarStepperBase<Complex>;
template class ScalarStepperBase<BigReal>;
template class ScalarStepperBase<BigComplex>;

} // namespace rootwalk
