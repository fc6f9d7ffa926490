#include <solvers/rootwalk.h>

#include <cmath>
#include <iostream>

int main() {
    const auto outcome = rootwalk::findRoot([](double x) { return std::cos(x) - x; }, 0, 1);
    std::cout << outcome.message << "\nx = " << outcome.root.value_or(NAN) << '\n';
    return outcome.root ? 0 : 1;
}
