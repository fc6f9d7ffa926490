#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTemporaryDir>
#ifdef QT_WIDGETS_LIB
#include <QApplication>
#endif

#include <iostream>
#include <map>

namespace rootwalk::test {
namespace {

std::map<QString, TestFactory>& registeredTests() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char* sourceFile, TestFactory factory) {
    const QString name = QFileInfo(QString::fromUtf8(sourceFile)).baseName();
    if (!registeredTests().emplace(name, std::move(factory)).second)
        qFatal("Two tests are called %s", qPrintable(name));
    return true;
}

} // namespace rootwalk::test

/// Usage: PROGRAM [NAME [Qt Test options]]. Without a name it runs every test.
int main(int argc, char** argv) {
    // Tests must neither read nor disturb the settings and unsaved work of whoever runs them.
    const QTemporaryDir home;
    for (const char* variable :
         {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    if (!qEnvironmentVariableIsSet("ROOTWALK_TEST_ON_SCREEN"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef QT_WIDGETS_LIB
    const QApplication application(argc, argv);
#else
    const QCoreApplication application(argc, argv);
#endif

    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    const auto& tests = rootwalk::test::registeredTests();
    if (!wanted.isEmpty() && !tests.contains(wanted)) {
        std::cerr << "There is no test called " << wanted.toStdString() << ".\n";
        return 2;
    }
    int failures = 0;
    for (const auto& [name, create] : tests) {
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(create().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}
