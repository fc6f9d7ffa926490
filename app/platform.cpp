#include "app/platform.h"

#include "app/command.h"
#include "app/error_report.h"

#include <QApplication>
#include <QIcon>

#include <clocale>
#include <cstdlib>

namespace rootwalk::app {
namespace {

/// Qt aborts if it cannot reach the display, which would look like a crash.
void exitIfDisplayFails(QtMsgType type, const QMessageLogContext&, const QString& message) {
    if (type == QtWarningMsg)
        tellUser(message.toStdString());
    if (type != QtFatalMsg)
        return;
    tellUser("The display could not be opened. \"rootwalk --help\" lists the commands, which need "
             "none.");
    std::_Exit(exitBadInput);
}

void ignoreStartUpMessages(QtMsgType type, const QMessageLogContext&, const QString& message) {
    if (type != QtFatalMsg)
        return;
    tellUser(message.toStdString());
    std::_Exit(exitBadInput);
}

} // namespace

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

GraphicalApplication::GraphicalApplication(Screen screen) {
    if (screen == Screen::None) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // A desktop's theme would look for the display, and its scale would change the pictures.
        for (const char* variable :
             {"QT_QPA_PLATFORMTHEME", "XDG_CURRENT_DESKTOP", "QT_SCALE_FACTOR"})
            qunsetenv(variable);
    }
    const QtMessageHandler usual =
        qInstallMessageHandler(screen == Screen::None ? ignoreStartUpMessages : exitIfDisplayFails);
    application_ = std::make_unique<QApplication>(count_, words_.data());
    qInstallMessageHandler(usual);

    // QApplication has adopted the user's locale, in which C functions may want decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setApplicationName("rootwalk");
    QApplication::setOrganizationName("rootwalk");
    QApplication::setApplicationVersion(ROOTWALK_VERSION);
    if (screen == Screen::Display) {
        QApplication::setDesktopFileName("rootwalk");
        QApplication::setWindowIcon(QIcon(":/rootwalk.svg"));
    }
}

GraphicalApplication::~GraphicalApplication() = default;

} // namespace rootwalk::app
