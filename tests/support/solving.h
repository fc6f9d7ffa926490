#pragma once

#include "solvers/analysis/analysis.h"
#include "solvers/methods/catalogue.h"

#include <QString>

namespace rootwalk::test {

/// `digits` of 0 is hardware double.
inline ProblemText equationFrom(const QString& equation, const QString& x0 = {},
                                const QString& x1 = {}, int digits = 0) {
    return {.equations = {equation.toStdString()},
            .x0 = x0.toStdString(),
            .x1 = x1.toStdString(),
            .precision = digits == 0 ? Precision() : Precision::ofDigits(digits)};
}

inline Result exploreText(const ProblemText& text, const QString& method) {
    return explore(makeProblem(text), findMethod(method.toStdString(), text.equations.size() > 1));
}

inline QString statusOf(const Run& run) {
    return QString::fromStdString(std::string(statusId(run.verdict->status)));
}

inline Number rootOf(const Run& run) {
    return run.steps[run.verdict->best.value()]->x.front();
}

} // namespace rootwalk::test
