#pragma once

#include <array>
#include <memory>
#include <string>

class QApplication;

namespace rootwalk::app {

/// Whether the environment names a display, or a Qt platform that stands for one.
bool hasDisplay();

enum class Screen { None, Display };

/// The QApplication, which drawing needs and the other commands start faster without.
class GraphicalApplication {
public:
    explicit GraphicalApplication(Screen screen);
    GraphicalApplication(const GraphicalApplication&) = delete;
    GraphicalApplication& operator=(const GraphicalApplication&) = delete;
    ~GraphicalApplication();

private:
    // Qt keeps references to these. It sees none of the user's arguments, which may look like its.
    std::string name_ = "rootwalk";
    int count_ = 1;
    std::array<char*, 2> words_{name_.data(), nullptr};
    std::unique_ptr<QApplication> application_;
};

} // namespace rootwalk::app
