#pragma once

#include <QObject>
#include <QTest>

#include <functional>
#include <memory>

namespace rootwalk::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

/// Files a test class under the name of its source file, which is how CTest asks for it.
bool registerTest(const char* sourceFile, TestFactory factory);

} // namespace rootwalk::test

#define ROOTWALK_TEST(Class)                                                                       \
    const bool registered##Class =                                                                 \
        ::rootwalk::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });
