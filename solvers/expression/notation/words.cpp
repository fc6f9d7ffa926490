#include "solvers/expression/notation/words.h"

#include "solvers/expression/notation/characters.h"
#include "solvers/expression/notation/tokeniser.h"

#include <algorithm>

namespace rootwalk::notation {
namespace {

/// No function's name is longer, and a longer name is not looked for inside a word.
constexpr std::size_t longestPiece = 12;

/// What a word, or a piece of one, is followed by.
struct Sequel {
    bool isBracket = false;
    bool isOperand = false;
    bool isPrime = false;
};

Sequel sequelOf(const Tokens& tokens, std::size_t position) {
    std::size_t next = position + 1;
    // The argument of sin²x comes after the exponent.
    if (tokenAt(tokens, next).is("^")) {
        next += tokenAt(tokens, next + 1).kind == TokenKind::Open ? 4U : 2U;
    }
    const Token& token = tokenAt(tokens, next);
    return {token.kind == TokenKind::Open, token.startsOperand(),
            tokenAt(tokens, position + 1).is("'")};
}

const Function* functionFor(const Token& piece, const Scope& scope, Sequel sequel) {
    if (!piece.subscript.empty()) {
        return nullptr;
    }
    if (scope.isFormula && piece.text == "f" && (sequel.isBracket || sequel.isPrime)) {
        return &formulaFunction(0);
    }
    const Function* function = findFunction(piece.text == "Γ" ? "gamma" : piece.text);
    if (function == nullptr || sequel.isBracket) {
        return function;
    }
    const bool isLetter = function->op == Op::Gamma && piece.text != "Γ" && !sequel.isOperand;
    return isLetter || function->needsBrackets() || scope.has(keyOf(piece)) ? nullptr : function;
}

bool isUnknown(const Token& piece, const Scope& scope) {
    return scope.unknowns.contains(keyOf(piece)) ||
           (scope.isTentative && scope.unknowns.contains(piece.text));
}

bool isPi(const Token& piece) {
    return piece.subscript.empty() && (piece.text == "π" || toLower(piece.text) == "pi");
}

bool isSpelledLetter(const Token& piece) {
    return piece.text != "xi" && !greekLetter(piece.text).empty();
}

/// Gives the piece its kind. Returns false if it is a name that nothing is known about.
bool classify(Token& piece, const Scope& scope, Sequel sequel) {
    piece.function = functionFor(piece, scope, sequel);
    piece.kind = piece.function != nullptr ? TokenKind::Function : TokenKind::Symbol;
    if (piece.function != nullptr || scope.has(keyOf(piece)) || isUnknown(piece, scope)) {
        return true;
    }
    if (isPi(piece)) {
        piece.kind = TokenKind::Constant;
        piece.text = "pi";
        return true;
    }
    if (piece.subscript.empty() && (piece.text == "e" || piece.text == "i")) {
        piece.kind = TokenKind::Constant;
    }
    return isSpelledLetter(piece);
}

Token pieceOf(const Token& word, std::size_t offset, std::size_t length) {
    const bool isLast = offset + length == word.text.size();
    Token piece{TokenKind::Word, word.text.substr(offset, length), word.begin,
                word.end,        offset == 0 && word.followsSpace, isLast ? word.subscript : ""};
    // The letters of a word are all as wide, unless something invisible is among them.
    const std::size_t bytes = word.end - word.begin;
    if (word.subscript.empty() && bytes == word.text.size()) {
        piece.begin = word.begin + offset;
        piece.end = piece.begin + length;
    }
    return piece;
}

/// A word cut greedily into the longest pieces that are known, and stray letters between them.
struct Cut {
    Tokens pieces;
    std::size_t strays = 0;
    bool hasUnknown = false;
    bool hasFunction = false;
    bool endsInStray = false;
};

Cut cutWord(const Token& word, const Scope& scope, Sequel sequel, std::size_t mostStrays) {
    Cut cut;
    const std::size_t size = word.text.size();
    for (std::size_t offset = 0; offset < size && cut.strays <= mostStrays;) {
        std::size_t length = std::min(longestPiece, size - offset) + 1;
        Token piece;
        bool isKnown = false;
        while (!isKnown && length > 1) {
            piece = pieceOf(word, offset, --length);
            isKnown = classify(piece, scope, offset + length == size ? sequel : Sequel{});
        }
        offset += length;
        cut.strays += isKnown ? 0 : 1;
        cut.endsInStray = !isKnown;
        cut.hasUnknown = cut.hasUnknown || (piece.isName() && isUnknown(piece, scope));
        cut.hasFunction = cut.hasFunction || piece.function != nullptr;
        cut.pieces.push_back(std::move(piece));
    }
    return cut;
}

/// With more stray letters than a product would have, a word is a name: index, distance.
Cut readWord(const Token& word, const Scope& scope, Sequel sequel) {
    Token whole = word;
    const bool isKnown = classify(whole, scope, sequel);
    const bool namesExtreme =
        (word.text.ends_with("min") || word.text.ends_with("max")) && !sequel.isBracket;
    if (!isKnown && !word.isWhole && !namesExtreme && word.text.size() > 1) {
        const std::size_t mostStrays = scope.isTentative ? 2 : 3;
        Cut cut = cutWord(word, scope, sequel, mostStrays);
        if ((cut.hasUnknown || cut.hasFunction) && cut.strays <= mostStrays) {
            return cut;
        }
    }
    return {.pieces = {whole}, .strays = isKnown ? 0U : 1U, .endsInStray = !isKnown};
}

/// The function that a word was meant to be, passing over unknowns before it as in xsqr. Empty if
/// it is near none.
std::string_view intendedFunction(std::string_view letters, const Scope& scope) {
    std::size_t factors = 0;
    while (factors < letters.size() && scope.unknowns.contains(std::string(1, letters[factors]))) {
        ++factors;
    }
    const std::string_view nearest = nearestFunction(letters);
    return nearest.empty() ? nearestFunction(letters.substr(factors)) : nearest;
}

[[noreturn]] void failUnknownFunction(const Token& word, const Scope& scope, const Source& source) {
    const std::string name = source.quote(word);
    if (findFunction(word.text) != nullptr && word.subscript.empty()) {
        source.fail(word, name + " needs its arguments in brackets, as in " + name + "(x, 1).");
    }
    std::string nearest(intendedFunction(word.text, scope));
    // Such as cosine and logarithm.
    for (std::size_t length = longestPiece; nearest.empty() && length > 2; --length) {
        const Function* const start = findFunction(word.text.substr(0, length));
        nearest = start == nullptr ? "" : start->name;
    }
    source.fail(word, "Unknown function " + name + ". " +
                          (nearest.empty() ? "To multiply, write " + name + "*(…)."
                                           : "Did you mean " + nearest + "?"));
}

void noteDoubtfulCut(const Token& word, const Cut& cut, const Scope& scope, const Source& source) {
    const Function* const function = cut.pieces.front().function;
    const Function* const rest =
        function == nullptr ? nullptr : findFunction(function->name.substr(1));
    if (rest != nullptr && function->name.starts_with('a') && scope.has("a")) {
        source.note(word, word,
                    std::string(function->name) +
                        " is the inverse function. For a product, write a " +
                        std::string(rest->name) + ".");
    }
    if (cut.strays > 1) {
        constexpr std::size_t mostShown = 12;
        std::string spaced;
        for (const Token& piece :
             std::span(cut.pieces).first(std::min(mostShown, cut.pieces.size()))) {
            spaced += " " + spellingOf(piece);
        }
        source.note(word, word,
                    source.quote(word) + " is read as the product" + spaced +
                        (cut.pieces.size() > mostShown ? " …" : "") +
                        ". For one name, write \\mathrm{" + source.quote(word) + "}.");
    }
}

} // namespace

std::string spellingOf(const Token& word) {
    if (word.subscript.empty() || isAllDigits(word.subscript)) {
        // Digits straight after a function's name or π would be a number.
        const bool needsMark =
            !word.subscript.empty() && (word.text == "π" || word.text == "gamma");
        return word.text + (needsMark ? "_" : "") + word.subscript;
    }
    const bool needsBraces = word.subscript.find_first_of("+-") != std::string::npos ||
                             isAllDigits(word.subscript.substr(0, 1));
    return word.text + (needsBraces ? "_{" + word.subscript + "}" : "_" + word.subscript);
}

std::string keyOf(const Token& word) {
    const std::string letters(isSpelledLetter(word) ? greekLetter(word.text) : word.text);
    const bool isPlain = word.subscript.empty() || isAllDigits(word.subscript);
    return letters + (isPlain ? "" : "_") + word.subscript;
}

std::optional<Token> readName(std::string_view name) {
    const Tokens tokens = tokenise(name);
    const bool isOneWord = tokens.size() == 1 && tokens[0].kind == TokenKind::Word;
    return isOneWord ? std::optional(tokens[0]) : std::nullopt;
}

Tokens splitWord(const Tokens& tokens, std::size_t position, const Scope& scope) {
    return readWord(tokens[position], scope, sequelOf(tokens, position)).pieces;
}

bool isUnknownFunction(const Tokens& tokens, std::size_t position, const Scope& scope) {
    const Token& word = tokens[position];
    const Sequel sequel = sequelOf(tokens, position);
    if (!sequel.isOperand) {
        return false;
    }
    const Cut cut = readWord(word, scope, sequel);
    if (cut.strays == 0 || isGreek(decode(word.text).front().code)) {
        return false;
    }
    const bool isNearMiss = !intendedFunction(word.text, scope).empty();
    // bsin(x) and axsin(x) are products, but ssin(x) and arcos(x) are slips.
    if (cut.pieces.back().function != nullptr) {
        return isNearMiss && !cut.hasUnknown && (cut.strays > 1 || word.text[0] == word.text[1]);
    }
    const Token& next = tokenAt(tokens, position + 1);
    const bool isCalled = next.kind == TokenKind::Open && !next.followsSpace;
    if (cut.pieces.size() == 1) {
        return (isNearMiss && (isCalled || word.text.size() > 2 || next.followsSpace)) ||
               (isCalled && word.text.size() > 2);
    }
    return cut.hasFunction ? cut.endsInStray && (isCalled || isNearMiss)
                           : isNearMiss && (isCalled || cut.strays > 2);
}

Tokens splitWords(const Tokens& tokens, const Scope& scope, const Source& source) {
    Tokens split;
    for (std::size_t position = 0; position < tokens.size(); ++position) {
        const Token& token = tokens[position];
        if (token.kind != TokenKind::Word) {
            split.push_back(token);
            continue;
        }
        if (isUnknownFunction(tokens, position, scope)) {
            failUnknownFunction(token, scope, source);
        }
        const Cut cut = readWord(token, scope, sequelOf(tokens, position));
        noteDoubtfulCut(token, cut, scope, source);
        split.insert(split.end(), cut.pieces.begin(), cut.pieces.end());
    }
    return split;
}

} // namespace rootwalk::notation
