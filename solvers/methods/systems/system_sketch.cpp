#include "solvers/methods/systems/system_sketch.h"

namespace rootwalk {
namespace {

constexpr std::size_t largestShownMatrix = 10;

template <class T>
std::vector<Complex> roundedToDoubles(const Vector<T>& vector) {
    std::vector<Complex> rounded;
    rounded.reserve(vector.size());
    for (const T& component : vector)
        rounded.push_back(toNumber(component).toComplex());
    return rounded;
}

} // namespace

template <class T>
void SystemSketch<T>::given(std::string_view name, const VectorSample<T>& sample) {
    sketch_.given.push_back({name, toPoint(sample.x), toPoint(sample.y)});
}

template <class T>
void SystemSketch<T>::stage(const StageText& text, const VectorSample<T>& result) {
    stage(text, result.x);
    sketch_.stages.back().result.image = toPoint(result.y);
}

template <class T>
void SystemSketch<T>::stage(const StageText& text, const Vector<T>& result) {
    sketch_.stages.push_back({text.sentence, text.formula, {text.name, toPoint(result), {}}});
}

template <class T>
void SystemSketch<T>::model(std::string_view name, const VectorSample<T>& anchor,
                            const Matrix<T>& matrix) {
    LinearModel model{name, roundedToDoubles(anchor.x), roundedToDoubles(anchor.y)};
    model.shown = std::min(matrix.rows(), largestShownMatrix);
    for (std::size_t i = 0; i < model.shown; ++i) {
        for (std::size_t j = 0; j < model.shown; ++j)
            model.matrix.push_back(toNumber(matrix(i, j)).toComplex());
    }
    sketch_.stages.back().shapes.emplace_back(std::move(model));
}

template <class T>
void SystemSketch<T>::approximateModel(std::string_view name, const VectorSample<T>& anchor,
                                       const Matrix<T>& matrix) {
    model(name, anchor, matrix);
    Matrix<T> difference = function_->peekJacobian(anchor.x);
    const Magnitude jacobianSize = euclideanNorm(difference.entries());
    for (std::size_t k = 0; k < matrix.entries().size(); ++k)
        difference.entries()[k] = matrix.entries()[k] - difference.entries()[k];
    const double distance = (euclideanNorm(difference.entries()) / jacobianSize).toDouble();
    if (std::isfinite(distance))
        std::get<LinearModel>(sketch_.stages.back().shapes.back()).distanceFromJacobian = distance;
}

template class SystemSketch<double>;
template class SystemSketch<Complex>;
template class SystemSketch<BigReal>;
template class SystemSketch<BigComplex>;

} // namespace rootwalk
