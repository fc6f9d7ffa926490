#include "ui/working/verdict_text.h"

#include "solvers/numbers/decimal.h"
#include "ui/tables/run_tables.h"
#include "ui/typeset/plain_numbers.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace rootwalk::ui {
namespace {

/// The leading digits of a real number, cut and not rounded, with an ellipsis if there are more.
QString leadingDigits(const Number& value, qsizetype count) {
    QString text = QString::fromStdString(toDecimal(value));
    QString scale;
    if (const qsizetype e = text.indexOf(u'e'); e >= 0) {
        scale = "×" + powerOfTenText(text.mid(e + 1).toLong());
        text.truncate(e);
    }
    const qsizetype first =
        std::ranges::find_if(text, [](QChar c) { return c.digitValue() > 0; }) - text.begin();
    const qsizetype point = text.indexOf(u'.');
    const qsizetype end = std::max(first + count + (point > first ? 1 : 0), point + 2);
    if (point >= 0 && text.size() > end)
        text = text.left(end) + "…";
    return text.replace(u'-', u'−') + scale;
}

QString briefNumber(const Number& value, qsizetype digits) {
    if (!value.isComplex() || value.imagPart().isZero())
        return leadingDigits(value.realPart(), digits);
    const qsizetype each = std::min<qsizetype>(digits, 7);
    QString imaginary = leadingDigits(value.imagPart(), each) + "i";
    if (value.realPart().isZero())
        return imaginary;
    const bool isNegative = imaginary.startsWith(u'−');
    return leadingDigits(value.realPart(), each) + (isNegative ? " − " : " + ") +
           imaginary.mid(isNegative ? 1 : 0);
}

QString briefPoint(const Point& point, qsizetype mostDigits) {
    if (point.size() == 1)
        return briefNumber(point.front(), std::min<qsizetype>(mostDigits, 12));
    constexpr std::size_t mostShown = 3;
    QStringList items;
    for (std::size_t i = 0; i < std::min(point.size(), mostShown); ++i)
        items.append(briefNumber(point[i], std::min<qsizetype>(mostDigits, 7)));
    if (point.size() > mostShown)
        items.append("…");
    return "(" + items.join(", ") + ")";
}

class VerdictWriter {
    Q_DECLARE_TR_FUNCTIONS(VerdictWriter)

public:
    static QString outcome(const Run& run) {
        if (!run.verdict)
            return tr("Solving: at iteration %1 so far.").arg(run.iterations());
        QString message = QString::fromStdString(run.verdict->message);
        if (!run.converged() || !run.verdict->best)
            return message;
        const Point& best = run.steps[*run.verdict->best]->x;
        const Point shown = shownRoot(run);
        const qsizetype digits = digitsWorthShowing(run, shown);
        if (const QString opening = "Converged "; message.startsWith(opening))
            message.insert(opening.size(), tr("to %1 ").arg(briefPoint(shown, digits)));
        else
            message += " " + tr("The root is %1.").arg(briefPoint(shown, digits));
        return message + " " + proof(run, best);
    }

private:
    /// A tolerance leaves only some digits right, and one or two more show where they end.
    static qsizetype digitsWorthShowing(const Run& run, const Point& shown) {
        constexpr double fewest = 4;
        constexpr double most = 12;
        const Magnitude error =
            run.verdict->root ? distance(shown, run.verdict->root->point) : Magnitude();
        if (run.verdict->atFullPrecision || error.isZero())
            return static_cast<qsizetype>(most);
        return static_cast<qsizetype>(std::clamp((norm(shown) / error).log10() + 2, fewest, most));
    }

    /// The enclosure is centred on the run's own iterate, so it reaches across to the proved one.
    static QString proof(const Run& run, const Point& best) {
        const std::optional<Root>& root = run.verdict->root;
        if (!root || !root->provedRadius)
            return tr("Root not proved.");
        const Magnitude rounding = Magnitude::epsilon(run.precision.bits()) * norm(best);
        const Magnitude radius = *root->provedRadius + distance(best, root->point) + rounding;
        if (radius.isZero())
            return tr("Root proved, and exact.");
        return tr("Root proved to within %1.")
            .arg(powerOfTenText(static_cast<long>(std::floor(radius.log10())) + 1));
    }
};

} // namespace

QString describeVerdict(const Result& result) {
    const QString outcome = VerdictWriter::outcome(result.run);
    const QString remark = QString::fromStdString(result.analysis.remark);
    return withTypesetNumbers(outcome.contains(remark) ? outcome : outcome + " " + remark);
}

QString fullRootText(const Run& run) {
    if (!run.converged() || !run.verdict->best)
        return {};
    QStringList items;
    for (const Number& number : run.steps[*run.verdict->best]->x)
        items.append(QString::fromStdString(toDecimal(number)));
    return items.join(", ");
}

} // namespace rootwalk::ui
