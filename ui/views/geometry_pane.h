#pragma once

#include "ui/views/plot_pane.h"

namespace rootwalk::ui {

/// The graph, the complex plane or a system's curves, with starts that can be dragged.
class GeometryPane : public PlotPane {
    Q_OBJECT

public:
    explicit GeometryPane(Document& document, QWidget* parent = nullptr);

    FigureKind kind() const override;

    /// While playing: how much of the current step is drawn, from 0 to 1.
    void setStepProgress(double progress);
};

} // namespace rootwalk::ui
