#pragma once

#include "solvers/expression/notation/token.h"

namespace rootwalk::notation {

/// Turns each | into an opening or closing bracket, or || into "or". A bar closes where it can,
/// unless that leaves others unmatched. Returns false if they could be paired in another way too.
/// Bars that cannot be paired are left as they are.
bool pairBars(Tokens& tokens);

/// Throws InputError for a bracket without its partner, or for brackets nested too deep.
void checkBrackets(const Tokens& tokens, const Source& source);

[[noreturn]] void failTooDeep(const Token& token, const Source& source);

} // namespace rootwalk::notation
