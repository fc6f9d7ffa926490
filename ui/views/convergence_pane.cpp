#include "ui/views/convergence_pane.h"

#include "ui/document/document.h"
#include "ui/figures/history.h"
#include "ui/theme/look.h"
#include "ui/views/figure_view.h"

#include <QCheckBox>
#include <QMenu>
#include <QToolButton>

#include <algorithm>
#include <cmath>

namespace rootwalk::ui {
namespace {

QString nameOfAbscissa(Abscissa abscissa) {
    return abscissa == Abscissa::Iterations ? ConvergencePane::tr("against iterations")
                                            : ConvergencePane::tr("against evaluations");
}

} // namespace

ConvergencePane::ConvergencePane(Document& document, QWidget* parent)
    : PlotPane(document, parent), against_(new QToolButton), aitken_(new QCheckBox(tr("Aitken"))) {
    auto* choices = new QMenu(against_);
    for (const Abscissa abscissa : {Abscissa::Iterations, Abscissa::Evaluations}) {
        choices->addAction(nameOfAbscissa(abscissa), this, [this, abscissa] {
            this->document().look([&](ViewState& view) { view.against = abscissa; });
        });
    }
    against_->setMenu(choices);
    against_->setPopupMode(QToolButton::InstantPopup);
    against_->setAccessibleName(tr("Horizontal axis"));
    against_->setToolTip(tr("Evaluations count the real work: each f, f′ or f″ is one"));
    against_->setFocusPolicy(Qt::TabFocus);
    setLook(against_, Look::Muted);
    addOption(against_);

    aitken_->setToolTip(tr("Accelerate the runs that converge linearly with Aitken’s Δ²"));
    aitken_->setFocusPolicy(Qt::TabFocus);
    setLook(aitken_, Look::Muted);
    addOption(aitken_);
    connect(aitken_, &QCheckBox::clicked, this, [this](bool checked) {
        this->document().look([&](ViewState& view) { view.showAitken = checked; });
    });

    connect(&figureView(), &FigureView::clicked, this,
            [this](QPointF point) { goToStepNear(point.x()); });
    refresh();
}

FigureKind ConvergencePane::kind() const {
    const FigureKind chosen = document().state().view.convergence;
    return chosen == FigureKind::Residual || chosen == FigureKind::Order ? chosen
                                                                         : FigureKind::Error;
}

std::vector<FigureKind> ConvergencePane::kinds() const {
    return {FigureKind::Error, FigureKind::Residual, FigureKind::Order};
}

void ConvergencePane::chooseKind(FigureKind kind) {
    document().look([&](ViewState& view) { view.convergence = kind; });
}

void ConvergencePane::updateOptions() {
    const ViewState& view = document().state().view;
    against_->setText(nameOfAbscissa(view.against) + QStringLiteral(" ▾"));
    const bool anyIsLinear = std::ranges::any_of(solution().results, [](const auto& result) {
        return std::ranges::any_of(result->analysis.steps, [](const StepMeasures& step) {
            return step.aitkenError.has_value();
        });
    });
    aitken_->setChecked(view.showAitken);
    aitken_->setVisible(kind() == FigureKind::Error && anyIsLinear);
}

void ConvergencePane::goToStepNear(double abscissa) {
    const ViewState& view = document().state().view;
    const Result* result = solution().selected(view);
    if (result == nullptr || result->run.steps.empty()) {
        return;
    }
    const auto distanceOf = [&](std::size_t index) {
        return std::abs(abscissaOf(result->run, index, view.against) - abscissa);
    };
    std::size_t nearest = result->run.indexOfIteration(0);
    for (std::size_t index = nearest; index < result->run.steps.size(); ++index) {
        nearest = distanceOf(index) < distanceOf(nearest) ? index : nearest;
    }
    goTo({idOf(*result), nearest});
}

} // namespace rootwalk::ui
