#pragma once

#include "solvers/expression/notation/statements.h"

namespace rootwalk::notation {

/// The keys of the unknowns, one for each equation and in natural order, where the user has not
/// named them. Throws InputError if the text has too few or too many.
std::vector<std::string> chooseUnknowns(const std::vector<Statement>& equations,
                                        const Scope& scope);

/// "2 equations but 3 unknowns (x, y, z)".
std::string describeMismatch(std::size_t equations, const std::vector<std::string>& unknowns);

} // namespace rootwalk::notation
