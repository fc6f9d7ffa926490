#pragma once

#include "solvers/expression/notation/token.h"

#include <map>
#include <set>

namespace rootwalk::notation {

/// One text for all the spellings of a name: "x1" for x_1 and x₁, and "θ" for theta and \theta.
std::string keyOf(const Token& word);
/// As plain syntax writes it: "x1", "theta", "v_max".
std::string spellingOf(const Token& word);
/// The word that a name given by itself is, if it is one.
std::optional<Token> readName(std::string_view name);

/// What decides how a run of letters is read. Names are held by their keys.
struct Scope {
    std::set<std::string> unknowns;
    /// Names that have values. They are never split, and they override the constants.
    std::set<std::string> parameters;
    /// The unknowns are only likely ones, so they count with any subscript and split few words.
    bool isTentative = false;
    /// f, f′ and f″ are functions.
    bool isFormula = false;

    bool has(const std::string& key) const {
        return unknowns.contains(key) || parameters.contains(key);
    }
};

/// The word at a position as symbols, constants and functions: xsinx is x, sin and x.
Tokens splitWord(const Tokens& tokens, std::size_t position, const Scope& scope);

/// Whether the word at a position is used like a function that does not exist.
bool isUnknownFunction(const Tokens& tokens, std::size_t position, const Scope& scope);

/// Splits every word. Throws InputError for an unknown function.
Tokens splitWords(const Tokens& tokens, const Scope& scope, const Source& source);

} // namespace rootwalk::notation
