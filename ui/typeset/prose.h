#pragma once

#include <QString>

namespace rootwalk::ui {

/// A title is text, whatever characters it holds, except that an expression or equation between
/// dollar signs is typeset: "Newton on $x^3 - 2x + 2$". It is read as the editor would read it, and
/// never passed on as typed, so the result is always harmless LaTeX.
QString titleToLatex(const QString& title);

} // namespace rootwalk::ui
