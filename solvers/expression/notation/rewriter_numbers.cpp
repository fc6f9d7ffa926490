#include "solvers/expression/notation/rewriter.h"

#include "solvers/expression/notation/characters.h"

#include <algorithm>

namespace rootwalk::notation {
namespace {

std::string_view withoutLeadingZeros(std::string_view digits) {
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

/// "0.5" for ".5" and "2" for "02.", or nothing if no precision could hold the number.
std::optional<std::string> tidyLiteral(std::string_view text) {
    constexpr std::size_t mostExponentDigits = 7;
    const std::size_t mark = std::min(text.find('e'), text.size());
    std::string tidy(withoutLeadingZeros(text.substr(0, mark)));
    if (tidy.ends_with('.')) {
        tidy.pop_back();
    }
    if (tidy.empty() || tidy.front() == '.') {
        tidy.insert(0, "0");
    }
    const bool isSmall = text.find('-') != std::string_view::npos;
    const std::string_view exponent =
        withoutLeadingZeros(text.substr(std::min(mark + (isSmall ? 2 : 1), text.size())));
    if (exponent.size() > mostExponentDigits) {
        return std::nullopt;
    }
    return exponent.empty() ? tidy : tidy + (isSmall ? "e-" : "e") + std::string(exponent);
}

bool couldGroupThousands(std::string_view before, std::string_view after) {
    return before.size() <= 3 && before.front() != '0' &&
           std::min(after.find('.'), after.size()) == 3 && isAllDigits(after.substr(0, 3));
}

} // namespace

void Rewriter::number() {
    const Token& first = tokens_[at_++];
    std::string text = first.text;
    const Token& decimals = peek(1);
    if (!hasArguments_ && isAllDigits(text) && peek().is(",") && !peek().followsSpace &&
        decimals.kind == TokenKind::Number && !decimals.followsSpace) {
        if (couldGroupThousands(text, decimals.text)) {
            const std::string after = decimals.text.substr(0, 3);
            source_.fail(first, decimals,
                         "The comma in " + source_.quote(first, decimals) +
                             " is ambiguous: it could mark decimals or thousands. Write " + text +
                             "." + after + " or " + text + after + ".");
        }
        if (decimals.text.find('.') == std::string::npos) {
            text += "." + decimals.text;
            at_ += 2;
        }
    }
    const auto literal = tidyLiteral(text);
    if (!literal) {
        source_.fail(first, previous(), "This number's exponent is past the limit of 9,999,999.");
    }
    writeLeaf(graph_.literal(*literal));
}

} // namespace rootwalk::notation
