#pragma once

#include "solvers/methods/stepper.h"

#include <memory>
#include <optional>
#include <string>

namespace rootwalk {

enum class Family { WithoutDerivatives, WithDerivatives, Bracketing, Automatic, UserFormula };

/// How a method's order shows in its run.
enum class OrderMeasure {
    /// In each three consecutive errors.
    Errors,
    /// In the widths of the bracket.
    BracketWidths,
    /// In every third error.
    CyclesOfThree,
    /// In the errors, but often erratically, so a figure counts only once it has settled.
    ErrorsIfSettled,
};

struct MethodInfo {
    /// As on the command line and in documents: "false-position".
    std::string id;
    std::string name;
    /// As it reads inside a sentence, "Newton's method", where the name will not do.
    std::string longName;
    Family family = Family::WithoutDerivatives;
    /// At a simple root, where the method has a definite one.
    std::optional<double> order;
    /// New evaluations a step, of f and its derivatives together, where that is a constant.
    std::optional<int> evaluations;
    /// 1, 2, or 3 for x₀, their midpoint and x₁.
    int starts = 1;

    /// For the method's card. The formula is LaTeX, with "\\" between its lines.
    std::string formula;
    std::string worksWhen;
    std::string failsWhen;
    std::string source;
    /// The same step as a user's own formula, or empty if that language cannot express it.
    std::string asUserFormula;

    OrderMeasure orderMeasure = OrderMeasure::Errors;
    /// A real run goes on in complex numbers when a step has no real result.
    bool mayLeaveRealLine = false;
    /// One end of its bracket can stay for ever, so a tolerance applies to the step's length.
    bool keepsAnEnd = false;
    /// It iterates x = g(x), so its picture is y = g(x) with y = x and not y = f(x).
    bool iteratesMap = false;
    /// Each step halves the bracket, so the number of steps is known beforehand.
    bool halvesBracket = false;
};

/// A root-finding method. It never changes, so threads can share it.
class Method {
public:
    virtual ~Method() = default;

    virtual const MethodInfo& info() const = 0;
    virtual std::unique_ptr<Stepper> begin(const StepperSetup& setup) const = 0;
};

using MethodPtr = std::shared_ptr<const Method>;

} // namespace rootwalk
