#pragma once

#include "solvers/expression/notation/token.h"

namespace rootwalk::notation {

/// Cuts text into tokens, with one spelling for each: **, .^ and ² all give ^. It never throws,
/// since what cannot be read is an Invalid token.
Tokens tokenise(std::string_view text);

/// The same for text that is to be read. Throws InputError if it is too long or a token is invalid.
Tokens tokenise(const Source& source);

} // namespace rootwalk::notation
