#pragma once

#include "solvers/expression/notation/token.h"
#include "solvers/expression/notation/words.h"

namespace rootwalk::notation {

/// One equation, or one assignment of a formula.
struct Statement {
    Source source;
    /// Never empty.
    Tokens tokens;
};

/// Cuts a line at each ; or new line outside brackets, and a LaTeX system into its rows. Drops the
/// punctuation that ends a sentence. Throws InputError.
std::vector<Statement> readStatements(const Source& source);

/// Removes "f(x) =", "lambda x:", "@(x)" or a spreadsheet's "=", and returns the names it declares.
Tokens removeHead(Statement& statement, const Scope& scope);

/// Removes the "y =" of an equation that gives a curve, and not a value, for y.
void removeCurveName(Statement& statement, const Scope& scope);

/// The one or two sides of an equation. Throws InputError.
std::vector<Tokens> sidesOf(const Tokens& tokens, const Source& source);

} // namespace rootwalk::notation
