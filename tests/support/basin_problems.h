#pragma once

#include "solvers/dynamics/basins.h"
#include "solvers/expression/model.h"
#include "solvers/methods/catalogue.h"

#include <QStringList>

namespace rootwalk::test {

/// Equations are separated by ";". They are complex if their text says so.
inline BasinProblem basinProblem(const QString& equations, const QString& method) {
    std::vector<std::string> lines;
    for (const QString& line : equations.split(';'))
        lines.push_back(line.toStdString());
    const auto model = std::make_shared<const Model>(compileModel(readEquations(lines), {}));
    return {model, model->equations.isComplex ? Domain::Complex : Domain::Real,
            findMethod(method.toStdString(), model->isSystem())};
}

inline PixelGrid squareGrid(double halfSide, int side) {
    return PixelGrid::covering({-halfSide, -halfSide}, {halfSide, halfSide}, side, side);
}

} // namespace rootwalk::test
