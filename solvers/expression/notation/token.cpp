#include "solvers/expression/notation/token.h"

#include "solvers/expression/notation/characters.h"

#include <algorithm>

namespace rootwalk::notation {

const Token& tokenAt(const Tokens& tokens, std::size_t position) {
    static const Token end;
    return position < tokens.size() ? tokens[position] : end;
}

std::string Source::quote(const Token& first, const Token& last) const {
    constexpr std::size_t longest = 40;
    constexpr std::size_t mostBytes = 4 * (longest + 1);
    const Place place = placeOf(first.begin, last.end);
    const std::string_view typed = text_.substr(place.begin, place.end - place.begin);
    const std::vector<Character> characters = decode(typed.substr(0, mostBytes));
    if (characters.size() <= longest) {
        return std::string(typed);
    }
    return std::string(typed.substr(0, characters[longest].begin)) + "…";
}

void Source::fail(const Token& first, const Token& last, const std::string& message) const {
    throw InputError(message, placeOf(first.begin, last.end));
}

void Source::note(const Token& first, const Token& last, const std::string& message) const {
    constexpr std::size_t mostNotes = 8;
    if (notes_->size() < mostNotes &&
        std::ranges::find(*notes_, message, &Note::message) == notes_->end()) {
        notes_->push_back({message, placeOf(first.begin, last.end)});
    }
}

Place Source::placeOf(std::size_t begin, std::size_t end) const {
    return {where_.field, where_.index, begin, std::max(begin, end)};
}

} // namespace rootwalk::notation
