#include "ui/gallery/thumbnail.h"

#include "ui/figures/build_figure.h"
#include "ui/figures/figure_painter.h"

namespace rootwalk::ui {
namespace {

/// A lesson that chooses a convergence plot is about that plot.
FigureKind tellingKind(const Solution& solution, const ViewState& view) {
    const ViewState usual;
    const bool choosesPlot = view.convergence != usual.convergence || view.against != usual.against;
    return choosesPlot ? view.convergence : geometryKind(solution, view);
}

} // namespace

QImage makeThumbnail(const DocumentState& state, const Theme& theme, QSize size,
                     const std::stop_token& stop) {
    constexpr QSizeF layoutSize(330, 215);
    const Solution solution = solveDocument(state, stop);
    Figure figure = buildFigure(
        {tellingKind(solution, state.view), solution, state.view, theme, layoutSize}, stop);
    if (stop.stop_requested())
        return {};
    figure.labels.clear();
    figure.legend = {};

    const QRectF area = figure.plotArea.adjusted(2, 2, -2, -2);
    const double ratio = std::max(size.width() / area.width(), size.height() / area.height());
    QRect crop({}, size);
    crop.moveCenter((area.center() * ratio).toPoint());
    QImage image = FigurePainter().toImage(figure, ratio, stop).copy(crop);
    image.setDevicePixelRatio(1);
    return image;
}

} // namespace rootwalk::ui
