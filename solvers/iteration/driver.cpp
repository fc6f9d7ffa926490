#include "solvers/iteration/driver.h"

#include "solvers/expression/model.h"
#include "solvers/iteration/complex_continuation.h"
#include "solvers/iteration/judge.h"
#include "solvers/methods/catalogue.h"

#include <algorithm>

namespace rootwalk {
namespace {

std::size_t bytesOf(const Point& point) {
    constexpr std::size_t bigNumberOverhead = 160;
    std::size_t bytes = point.size() * sizeof(Number);
    for (const Number& number : point) {
        const auto digitBytes = static_cast<std::size_t>(number.bits() / 8);
        if (!number.isHardware())
            bytes += bigNumberOverhead + (number.isComplex() ? 2 : 1) * digitBytes;
    }
    return bytes;
}

std::size_t bytesOf(const Quantity& quantity) {
    return sizeof(Quantity) + bytesOf(quantity.value) + bytesOf(quantity.image);
}

std::size_t bytesOf(const Step& step) {
    std::size_t bytes = sizeof(Step) + bytesOf(step.x) + bytesOf(step.f);
    if (step.bracket)
        bytes += 4 * bytesOf(step.x);
    for (const Quantity& quantity : step.sketch.given)
        bytes += bytesOf(quantity);
    for (const Stage& stage : step.sketch.stages) {
        bytes += sizeof(Stage) + bytesOf(stage.result) + stage.shapes.size() * sizeof(Shape);
        for (const Shape& shape : stage.shapes) {
            if (const auto* model = std::get_if<LinearModel>(&shape))
                bytes += (model->matrix.size() + 2 * model->anchor.size()) * sizeof(Complex);
        }
    }
    return bytes;
}

const std::vector<Point>& startsFor(const Problem& problem, Family family) {
    const auto& special = family == Family::Bracketing  ? problem.bracketStarts
                          : family == Family::Automatic ? problem.plainStarts
                                                        : problem.starts;
    return special.empty() ? problem.starts : special;
}

std::unique_ptr<Stepper> beginStepper(const Problem& problem, const Method& method,
                                      const std::stop_token& stop) {
    // Half the tolerance, so that one such step across the root leaves a narrow enough bracket.
    const Resolution resolution{.absolute = 0.5 * problem.rule.step.value_or(Magnitude()),
                                .relative =
                                    std::max(0.5 * problem.rule.relativeStep.value_or(Magnitude()),
                                             Magnitude::epsilon(problem.precision.bits()))};
    const StepperSetup setup{.model = problem.model.get(),
                             .domain = problem.domain,
                             .precision = problem.precision,
                             .starts = startsFor(problem, method.info().family),
                             .resolution = resolution,
                             .stop = stop};
    if (method.info().mayLeaveRealLine && problem.domain == Domain::Real &&
        !problem.model->function.native)
        return beginWithComplexContinuation(method, setup);
    return method.begin(setup);
}

void record(Run& run, Move move, bool isStart) {
    Step step{std::move(move), {}, {}};
    step.residual = norm(step.f);
    if (isStart)
        ++run.startCount;
    else
        step.length = distance(step.x, run.steps.back()->x);
    run.evaluations = step.evaluations;
    run.steps.push_back(std::make_shared<const Step>(std::move(step)));
}

} // namespace

Run solve(const Problem& problem, const MethodPtr& method, const std::stop_token& stop,
          const StepObserver& observer) {
    if (const auto reason = whyNotApplicable(*method, problem.model->isSystem(), problem.domain))
        throw InputError(*reason, {.field = Field::Method});

    Run run{.method = method, .domain = problem.domain, .precision = problem.precision};
    const std::unique_ptr<Stepper> stepper = beginStepper(problem, *method, stop);
    for (Move& start : stepper->start())
        record(run, std::move(start), true);
    if (observer)
        observer(run);

    std::optional<Judge> judge(std::in_place, problem, run, *stepper, stop);
    std::optional<Verdict> verdict = judge->afterStarts();
    std::size_t historyBytes = 0;
    while (!verdict && !stop.stop_requested()) {
        Move move = stepper->advance();
        if (stop.stop_requested())
            break;
        if (!isFinite(move.x)) {
            run.evaluations = move.evaluations;
            verdict = judge->afterBreakdown(move);
            break;
        }
        record(run, std::move(move), false);
        if (run.domain == Domain::Real && run.steps.back()->x.front().isComplex()) {
            run.domain = Domain::Complex;
            judge.emplace(problem, run, *stepper, stop);
        }
        if (observer)
            observer(run);
        verdict = judge->afterStep();
        historyBytes += bytesOf(*run.steps.back());
        if (!verdict && historyBytes > (problem.rule.historyMegabytes << 20))
            verdict = judge->outOfMemory();
    }

    // Evidence that was cut short finds no root, so a failure after a stop proves nothing.
    const bool stands = verdict && (!stop.stop_requested() || verdict->status == Status::Converged);
    run.verdict = stands ? *verdict : Sentences(problem, run).cancelled();
    return run;
}

} // namespace rootwalk
