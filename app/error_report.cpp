#include "app/error_report.h"

#include "app/problem_options.h"

#include <QString>

#include <algorithm>
#include <cstdio>

namespace rootwalk::app {
namespace {

std::string typedTextAt(const Place& place, const Arguments& arguments) {
    std::vector<std::string> texts;
    if (place.field == Field::Equation)
        texts = equationsFrom(arguments);
    else if (place.field == Field::Formula)
        texts = arguments.values(formulaOption);
    return place.index < texts.size() ? texts[place.index] : std::string();
}

std::string underlined(const std::string& text, const Place& place) {
    constexpr qsizetype context = 36;
    const auto columnOf = [&text](std::size_t offset) {
        return QString::fromStdString(text.substr(0, offset)).toUcs4().size();
    };
    QList<uint> characters = QString::fromStdString(text).toUcs4();
    std::ranges::replace_if(
        characters, [](uint c) { return QChar::category(c) == QChar::Other_Control; }, ' ');

    const qsizetype begin = columnOf(place.begin);
    const qsizetype first = std::max<qsizetype>(0, begin - context);
    const qsizetype length = std::clamp<qsizetype>(columnOf(place.end) - begin, 1, context);
    QString excerpt = first > 0 ? "…" : " ";
    for (const char32_t character : characters.mid(first, 2 * context))
        excerpt += QString::fromUcs4(&character, 1);
    if (characters.size() > first + 2 * context)
        excerpt += u'…';
    return ("\n   " + excerpt + "\n    " + QString(begin - first, ' ') + QString(length, '^'))
        .toStdString();
}

} // namespace

void tellUser(const std::string& message) {
    std::fprintf(stderr, "rootwalk: %s\n", message.c_str());
}

std::string describeError(const InputError& error, const Arguments& arguments) {
    const Place& place = error.place();
    const std::string text = typedTextAt(place, arguments);
    const bool hasPlace = place.end > 0 && place.begin <= text.size() && !text.empty();
    return error.what() + (hasPlace ? underlined(text, place) : std::string());
}

} // namespace rootwalk::app
