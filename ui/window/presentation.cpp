#include "ui/window/presentation.h"

#include "ui/panels/lesson_panel.h"
#include "ui/panels/player.h"
#include "ui/panels/side_bar.h"
#include "ui/panels/step_bar.h"
#include "ui/panels/tables_panel.h"
#include "ui/window/appearance.h"
#include "ui/window/workspace.h"

#include <QAction>
#include <QMainWindow>
#include <QScreen>
#include <QShortcut>

#include <algorithm>

namespace rootwalk::ui {
namespace {

/// Type is the same share of the picture on most projectors: 1.75 times its size at 1080 lines.
double presentingScale(const QScreen& screen) {
    return std::clamp(screen.size().height() * 1.75 / 1080, 1.25, 2.5);
}

} // namespace

Presentation::Presentation(QMainWindow& window, Workspace& workspace, Appearance& appearance)
    : QObject(&window), window_(window), workspace_(workspace), appearance_(appearance),
      action_(new QAction(tr("&Present"), this)) {
    action_->setObjectName("present");
    action_->setCheckable(true);
    // A clicker's start button sends either.
    action_->setShortcuts({Qt::Key_F5, Qt::SHIFT | Qt::Key_F5});
    action_->setToolTip(tr("Full screen with large type (F5). Esc comes back."));
    connect(action_, &QAction::toggled, this, &Presentation::setActive);

    const auto addKey = [this](Qt::Key key, const auto& act) {
        keys_ << new QShortcut(key, &window_, this, act);
        keys_.last()->setEnabled(false);
    };
    Player& player = workspace.stepBar().player();
    addKey(Qt::Key_Up, [&player] { player.goTo(player.step() - 1); });
    addKey(Qt::Key_Down, [&player] { player.goTo(player.step() + 1); });
    addKey(Qt::Key_T, [&tables = workspace.tables()] { tables.setHidden(!tables.isHidden()); });
}

void Presentation::setActive(bool active) {
    if (active)
        statesBefore_ = window_.windowState();
    for (QShortcut* key : keys_)
        key->setEnabled(active);
    const auto showOrHidePanels = [&] {
        window_.menuWidget()->setHidden(active);
        workspace_.sideBar().setHidden(active);
        workspace_.tables().setHidden(active);
        workspace_.lesson().setPresenting(active);
    };
    // The large type and the panels never meet, or together they would enlarge the window.
    if (active) {
        showOrHidePanels();
        window_.setWindowState(statesBefore_ | Qt::WindowFullScreen);
        appearance_.setScale(presentingScale(*window_.screen()));
    } else {
        appearance_.setScale(1);
        showOrHidePanels();
        window_.setWindowState(statesBefore_);
    }
    workspace_.stepBar().setFocus();
}

} // namespace rootwalk::ui
