#include "solvers/expression/notation/statements.h"

#include "solvers/expression/notation/brackets.h"
#include "solvers/expression/notation/tokeniser.h"

#include <algorithm>
#include <ranges>

namespace rootwalk::notation {
namespace {

/// The positions of the tokens that are outside all brackets.
std::vector<std::size_t> outermost(const Tokens& tokens) {
    std::vector<std::size_t> positions;
    int depth = 0;
    for (std::size_t position = 0; position < tokens.size(); ++position) {
        depth += tokens[position].kind == TokenKind::Open ? 1 : 0;
        if (depth == 0) {
            positions.push_back(position);
        }
        depth -= tokens[position].kind == TokenKind::Close ? 1 : 0;
    }
    return positions;
}

std::vector<Tokens> cutAt(const Tokens& tokens, const std::vector<std::size_t>& cuts) {
    std::vector<Tokens> parts(1);
    auto cut = cuts.begin();
    for (std::size_t position = 0; position < tokens.size(); ++position) {
        if (cut != cuts.end() && *cut == position) {
            parts.emplace_back();
            ++cut;
        } else {
            parts.back().push_back(tokens[position]);
        }
    }
    return parts;
}

/// An environment around the whole line holds equations, unless & sets conditions beside values.
void unwrapEnvironments(Tokens& tokens) {
    while (!tokens.empty() && tokens.front().opens("begin") &&
           tokens.back().kind == TokenKind::Close) {
        Tokens inside(tokens.begin() + 1, tokens.end() - 1);
        int depth = 0;
        for (const Token& token : inside) {
            depth += token.kind == TokenKind::Open ? 1 : token.kind == TokenKind::Close ? -1 : 0;
            if (depth < 0) {
                return;
            }
        }
        std::vector<std::size_t> alignments;
        for (const std::size_t position : outermost(inside)) {
            if (!inside[position].is("&")) {
                continue;
            }
            if (!tokenAt(inside, position + 1).is("=") && !tokenAt(inside, position - 1).is("=")) {
                return;
            }
            alignments.push_back(position);
        }
        tokens.clear();
        for (const Tokens& part : cutAt(inside, alignments)) {
            tokens.insert(tokens.end(), part.begin(), part.end());
        }
    }
}

void removeFinalPunctuation(Tokens& tokens) {
    if (!tokens.empty() && (tokens.back().is(".") || tokens.back().is(","))) {
        tokens.pop_back();
    }
}

/// Matches the start of a statement against the heads that declare a function.
class HeadMatcher {
public:
    HeadMatcher(const Tokens& tokens, const Scope& scope) : tokens_(tokens), scope_(scope) {}

    /// How many tokens the head has.
    std::size_t match() {
        if (peek().is("=")) {
            return 1;
        }
        if (skipWord("def")) {
            return skipSignature() && skip(":") && skipWord("return") ? at_ : 0;
        }
        if (skipSignature() && skip("=") && !isNameUsedLater()) {
            return at_;
        }
        at_ = tokenAt(tokens_, 1).is("=") ? 2 : 0;
        if (skipWord("lambda")) {
            return skipNames() && skip(":") ? at_ : 0;
        }
        return skip("@") && skipBracketedNames() ? at_ : 0;
    }

    const Tokens& names() const { return names_; }

private:
    const Token& peek() const { return tokenAt(tokens_, at_); }

    bool skipIf(bool matches) {
        at_ += matches ? 1 : 0;
        return matches;
    }
    bool skip(std::string_view punctuation) { return skipIf(peek().is(punctuation)); }
    bool skipWord(std::string_view word) {
        return skipIf(peek().kind == TokenKind::Word && peek().text == word);
    }

    bool skipNames() {
        names_.clear();
        do {
            if (peek().kind != TokenKind::Word) {
                return false;
            }
            names_.push_back(tokens_[at_++]);
            skip("_");
        } while (skip(","));
        return true;
    }

    bool skipBracketedNames() {
        return skipIf(peek().kind == TokenKind::Open && peek().text != "|") && skipNames() &&
               skipIf(peek().kind == TokenKind::Close);
    }

    /// Not sin(x), sinn(x) or x(x), which begin equations.
    bool skipSignature() {
        const Token& name = peek();
        if (name.kind != TokenKind::Word || scope_.unknowns.contains(keyOf(name)) ||
            !nearestFunction(name.text).empty()) {
            return false;
        }
        const Tokens pieces =
            splitWord(tokens_, at_, {.unknowns = {"x", "z"}, .isTentative = true});
        const bool isNewName = pieces.size() == 1 && pieces[0].kind == TokenKind::Symbol &&
                               name.text != "x" && name.text != "z";
        return skipIf(isNewName) && skipBracketedNames();
    }

    bool isNameUsedLater() const {
        return std::any_of(tokens_.begin() + 1, tokens_.end(), [this](const Token& token) {
            return token.kind == TokenKind::Word && keyOf(token) == keyOf(tokens_.front());
        });
    }

    const Tokens& tokens_;
    const Scope& scope_;
    std::size_t at_ = 0;
    Tokens names_;
};

} // namespace

std::vector<Statement> readStatements(const Source& source) {
    Tokens tokens = tokenise(source);
    checkBrackets(tokens, source);
    removeFinalPunctuation(tokens);
    unwrapEnvironments(tokens);

    std::vector<std::size_t> cuts = outermost(tokens);
    std::erase_if(cuts, [&](std::size_t at) {
        return !tokens[at].is(";") && !tokens[at].is("\n") && !tokens[at].is("\\\\");
    });
    std::vector<Statement> statements;
    for (Tokens& part : cutAt(tokens, cuts)) {
        // Inside brackets a new line is only a space.
        std::erase_if(part, [](const Token& token) { return token.is("\n"); });
        removeFinalPunctuation(part);
        if (!part.empty()) {
            statements.push_back({source, std::move(part)});
        }
    }
    return statements;
}

Tokens removeHead(Statement& statement, const Scope& scope) {
    Tokens& tokens = statement.tokens;
    HeadMatcher matcher(tokens, scope);
    const std::size_t length = matcher.match();
    if (length == tokens.size()) {
        statement.source.fail(tokens.back(), "Write the function after " +
                                                 statement.source.quote(tokens[0], tokens.back()));
    }
    if (length > 1 && (tokens[0].text == "g" || tokens[0].text == "φ")) {
        statement.source.note(tokens[0], tokens[length - 1],
                              "This finds where " + statement.source.quote(tokens[0]) +
                                  " is zero. For a fixed point of it, write x = … instead.");
    }
    tokens.erase(tokens.begin(), tokens.begin() + static_cast<std::ptrdiff_t>(length));
    return length == 0 ? Tokens{} : matcher.names();
}

void removeCurveName(Statement& statement, const Scope& scope) {
    Tokens& tokens = statement.tokens;
    const std::string name = tokens[0].kind == TokenKind::Word ? keyOf(tokens[0]) : "";
    const bool isDefined = tokenAt(tokens, 1).is("=") || tokenAt(tokens, 1).is("==");
    if ((name != "y" && name != "f") || !isDefined || scope.has(name)) {
        return;
    }
    Scope withName = scope;
    withName.unknowns.insert({name, "x"});
    withName.isTentative = true;
    bool hasOtherUnknown = false;
    for (std::size_t position = 2; position < tokens.size(); ++position) {
        if (tokens[position].kind != TokenKind::Word) {
            continue;
        }
        for (const Token& piece : splitWord(tokens, position, withName)) {
            if (piece.kind == TokenKind::Symbol && keyOf(piece) == name) {
                return;
            }
            hasOtherUnknown = hasOtherUnknown || (piece.kind == TokenKind::Symbol &&
                                                  !scope.parameters.contains(keyOf(piece)));
        }
    }
    if (hasOtherUnknown) {
        tokens.erase(tokens.begin(), tokens.begin() + 2);
    }
}

std::vector<Tokens> sidesOf(const Tokens& tokens, const Source& source) {
    // From the right, since == is a comparison if a ? follows on its side.
    std::vector<std::size_t> signs;
    bool isInCondition = false;
    const std::vector<std::size_t> positions = outermost(tokens);
    for (const std::size_t position : std::views::reverse(positions)) {
        const Token& token = tokens[position];
        if (token.is("=") || (token.is("==") && !isInCondition)) {
            signs.push_back(position);
        }
        isInCondition = token.is("?") || (isInCondition && !token.is("="));
    }
    std::ranges::reverse(signs);
    if (signs.size() > 1) {
        source.fail(tokens[signs[1]],
                    "An equation has one = sign. Put each equation on a line of its own.");
    }
    std::vector<Tokens> sides = cutAt(tokens, signs);
    if (sides.front().empty() || sides.back().empty()) {
        source.fail(tokens[signs[0]], std::string("Something is missing ") +
                                          (sides.back().empty() ? "after" : "before") +
                                          " the = sign.");
    }
    return sides;
}

} // namespace rootwalk::notation
