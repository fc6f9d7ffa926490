#include "ui/export/atomic_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace rootwalk::ui {
namespace {

QString whyNotOpened(const QSaveFile& file) {
    const QFileInfo target(file.fileName());
    if (target.isDir())
        return QCoreApplication::translate("WriteError", "it is a folder");
    if (!target.dir().exists())
        return QCoreApplication::translate("WriteError", "its folder does not exist");
    return file.errorString();
}

} // namespace

WriteError::WriteError(const QString& path, const QString& cause)
    : std::runtime_error(QCoreApplication::translate("WriteError", "Cannot write %1: %2.")
                             .arg(QDir::toNativeSeparators(path), cause)
                             .toStdString()) {}

void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw WriteError(path, whyNotOpened(file));
    write(file);
    // Qt 6.4's commit() replaces the file even when its own last flush fails.
    if (!file.flush() || !file.commit())
        throw WriteError(path, file.errorString());
}

void writeAtomically(const QString& path, const QByteArray& contents) {
    writeAtomically(path, [&](QIODevice& device) { device.write(contents); });
}

} // namespace rootwalk::ui
