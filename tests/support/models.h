#pragma once

#include "solvers/expression/model.h"

#include <QStringList>

namespace rootwalk::test {

/// Equations are separated by " ; ".
inline std::vector<std::string> linesOf(const QString& equations) {
    std::vector<std::string> lines;
    for (const QString& line : equations.split(" ; "))
        lines.push_back(line.toStdString());
    return lines;
}

inline Model modelOf(const QString& equations) {
    return compileModel(readEquations(linesOf(equations)), {});
}

/// To 60 digits, and complex only if it contains i.
inline Number constantOf(const QString& text) {
    const Expression constant = readConstant(text.toStdString());
    const Domain domain = containsImaginaryUnit(constant) ? Domain::Complex : Domain::Real;
    return evaluateConstant(constant, domain, Precision::ofDigits(60));
}

/// A list of constants, separated by commas.
inline Point pointOf(const QString& list) {
    Point point;
    for (const QString& item : list.split(',', Qt::SkipEmptyParts))
        point.push_back(constantOf(item));
    return point;
}

/// Broyden's tridiagonal problem, whose usual start has −1 throughout.
inline std::vector<std::string> broydenTridiagonal(int size) {
    std::vector<std::string> lines;
    for (int k = 1; k <= size; ++k) {
        QString line = QString("(3 - 2*x%1)*x%1 + 1").arg(k);
        if (k > 1)
            line += QString(" - x%1").arg(k - 1);
        if (k < size)
            line += QString(" - 2*x%1").arg(k + 1);
        lines.push_back(line.toStdString());
    }
    return lines;
}

} // namespace rootwalk::test
