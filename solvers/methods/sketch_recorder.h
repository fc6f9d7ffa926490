#pragma once

#include "solvers/methods/sample.h"
#include "solvers/methods/sketch.h"

#include <functional>
#include <utility>

namespace rootwalk {

/// Writes down what a step tells it. A shape belongs to the stage that was told last, and its zero
/// is that stage's result.
template <class T>
class SketchRecorder {
public:
    /// `height` is f, for a point at which the method itself does not evaluate it.
    explicit SketchRecorder(std::function<T(const T&)> height) : height_(std::move(height)) {}

    void given(std::string_view name, const Sample<T>& sample);
    void given(std::string_view name, const T& value);

    /// A stage that gives a point.
    void stage(const StageText& text, const Sample<T>& result);
    void stage(const StageText& text, const T& result);
    /// A stage that gives some other number.
    void aside(const StageText& text, const T& result);

    void chord(const Sample<T>& a, const Sample<T>& b);
    void line(const Sample<T>& through, const T& slope);
    void slopeMark(const T& x, const T& slope);
    void parabola(const Sample<T>& a, const Sample<T>& b, const Sample<T>& c);
    void sidewaysParabola(const Sample<T>& a, const Sample<T>& b, const Sample<T>& c);
    void sidewaysParabola(const Sample<T>& touching, const T& slope, const T& curvature);
    void hyperbola(const Sample<T>& touching, const T& slope, const T& curvature);
    void hyperbola(const Sample<T>& touching, const T& slope, const Sample<T>& through);
    void span(const Sample<T>& a, const Sample<T>& b);
    void cobweb(const T& from, const T& to);

    Sketch take() { return std::exchange(sketch_, {}); }

private:
    void draw(Shape shape);
    void drawCurve(ModelCurve curve);

    std::function<T(const T&)> height_;
    Sketch sketch_;
};

/// Stands in for the recorder where nothing is drawn, and compiles to nothing.
struct NoSketch {
    void given(const auto&... /*ignored*/) {}
    void stage(const auto&... /*ignored*/) {}
    void aside(const auto&... /*ignored*/) {}
    void chord(const auto&... /*ignored*/) {}
    void line(const auto&... /*ignored*/) {}
    void slopeMark(const auto&... /*ignored*/) {}
    void parabola(const auto&... /*ignored*/) {}
    void sidewaysParabola(const auto&... /*ignored*/) {}
    void hyperbola(const auto&... /*ignored*/) {}
    void span(const auto&... /*ignored*/) {}
    void cobweb(const auto&... /*ignored*/) {}
};

} // namespace rootwalk
