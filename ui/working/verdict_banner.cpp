#include "ui/working/verdict_banner.h"

#include "ui/theme/theme.h"
#include "ui/working/verdict_text.h"

#include <QClipboard>
#include <QGuiApplication>

namespace rootwalk::ui {

VerdictBanner::VerdictBanner(QWidget* parent)
    : QLabel(parent), copyRoot_(new QAction(tr("Copy the Root with All Its Digits"), this)) {
    setWordWrap(true);
    setTextFormat(Qt::RichText);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setFocusPolicy(Qt::TabFocus);
    setAccessibleName(tr("Verdict"));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(copyRoot_);
    hide();

    connect(copyRoot_, &QAction::triggered, this,
            [this] { QGuiApplication::clipboard()->setText(root_); });
    connect(this, &QLabel::linkActivated, this, [this] {
        if (rootAction_)
            rootAction_->trigger();
    });
    connect(&ActiveTheme::instance(), &ActiveTheme::changed, this, &VerdictBanner::render);
}

void VerdictBanner::setResult(const Result* result) {
    setVisible(result != nullptr);
    sentences_ = result ? describeVerdict(*result) : QString();
    root_ = result ? fullRootText(result->run) : QString();
    copyRoot_->setEnabled(!root_.isEmpty());
    if (!result)
        return;
    const Run& run = result->run;
    const Look look = !run.verdict ? Look::Muted : run.converged() ? Look::Success : Look::Warning;
    if (look != std::exchange(look_, look))
        setLook(this, look);
    render();
}

void VerdictBanner::setRootAction(QAction* action) {
    rootAction_ = action;
    if (action)
        connect(action, &QAction::changed, this, &VerdictBanner::render);
    render();
}

void VerdictBanner::render() {
    QString html = sentences_.toHtmlEscaped();
    if (look_ == Look::Success && rootAction_ && rootAction_->isEnabled()) {
        html += QString(R"( <a href="root" style="color:%1; text-decoration:none">%2</a>)")
                    .arg(activeTheme().accent.name(),
                         rootAction_->iconText().toHtmlEscaped().replace(u' ', QChar::Nbsp));
    }
    const QString mark = look_ == Look::Success ? "✓" : look_ == Look::Warning ? "<b>!</b>" : "";
    setText(QString(R"(<table cellspacing="0" style="font-size:%1px"><tr>)"
                    R"(<td style="padding-right:8px">%2</td><td>%3</td></tr></table>)")
                .arg(QString::number(activeTheme().textFont(12).pixelSize()), mark, html));
    setAccessibleDescription(sentences_);
    setToolTip(look_ == Look::Success
                   ? tr("A root is proved when interval arithmetic shows that a true root lies "
                        "within that distance of the iterate.\nRight-click to copy every digit.")
                   : QString());
}

} // namespace rootwalk::ui
