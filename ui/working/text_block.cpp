#include "ui/working/text_block.h"

#include "ui/typeset/typeset.h"

#include <QPainter>
#include <QTextLayout>

#include <cmath>
#include <memory>

namespace rootwalk::ui {

TextBlock paragraphBlock(const QString& text, QFont font, const QColor& colour, double width) {
    // Hinted widths would belong to one resolution, and a handout has none.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    const auto layout =
        std::make_shared<QTextLayout>(QString(text).replace(u'\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout->setTextOption(option);
    layout->setCacheEnabled(true);
    layout->beginLayout();
    double height = 0;
    for (QTextLine line = layout->createLine(); line.isValid(); line = layout->createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, height});
        height += std::ceil(line.height());
    }
    layout->endLayout();
    return {.size = {width, height}, .draw = [layout, colour](QPainter& painter, QPointF corner) {
                painter.setPen(colour);
                layout->draw(&painter, corner);
            }};
}

TextBlock formulaBlock(const QString& latex, double size, const QColor& colour, double indent,
                       double width) {
    const Typeset formula(latex, size, width - indent);
    const double baseline = std::ceil(std::max(formula.ascent(), 0.8 * size));
    const double depth = std::ceil(std::max(formula.descent(), 0.25 * size));
    return {.size = {indent + formula.width(), baseline + depth},
            .draw = [=](QPainter& painter, QPointF corner) {
                formula.draw(painter, corner + QPointF(indent, baseline), colour);
            }};
}

TextBlocks workingBlocks(const std::vector<WorkedStep>& steps, const Theme& theme,
                         double formulaSize, double width) {
    const double size = formulaSize * theme.scale;
    const double gap = std::round((0.9 * formulaSize - 7) * theme.scale);
    QFont titleFont = theme.textFont(formulaSize < 15 ? 14 : 15);
    titleFont.setBold(true);
    const QFont sentenceFont = theme.textFont(formulaSize < 16 ? 12 : 13);

    TextBlocks blocks;
    const auto add = [&](TextBlock block, double spaceAbove, bool keepsWithNext) {
        block.spaceAbove = blocks.empty() ? 0 : std::round(spaceAbove);
        block.keepsWithNext = keepsWithNext;
        blocks.push_back(std::move(block));
    };
    for (const WorkedStep& step : steps) {
        add(paragraphBlock(step.title, titleFont, step.failed ? theme.warning : theme.ink, width),
            1.8 * gap, true);
        for (const WorkedLine& line : step.lines) {
            if (!line.sentence.isEmpty())
                add(paragraphBlock(line.sentence, sentenceFont, theme.mutedInk, width), gap, true);
            if (!line.latex.isEmpty())
                add(formulaBlock(line.latex, size, theme.ink, 1.6 * gap, width), 0.8 * gap, false);
        }
    }
    return blocks;
}

QSizeF sizeOf(const TextBlocks& blocks) {
    QSizeF size(0, 0);
    for (const TextBlock& block : blocks) {
        size.setWidth(std::max(size.width(), block.size.width()));
        size.rheight() += block.spaceAbove + block.size.height();
    }
    return size;
}

void drawBlocks(QPainter& painter, QPointF corner, const TextBlocks& blocks) {
    for (const TextBlock& block : blocks) {
        corner.ry() += block.spaceAbove;
        block.draw(painter, corner);
        corner.ry() += block.size.height();
    }
}

} // namespace rootwalk::ui
