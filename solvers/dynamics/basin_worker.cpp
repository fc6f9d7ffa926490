#include "solvers/dynamics/basin_worker.h"

#include <algorithm>
#include <limits>

namespace rootwalk {
namespace {

/// A root's distance is its multiplicity times Newton's correction.
constexpr double highestUsualMultiplicity = 16;

double lengthOf(Complex z) {
    return std::sqrt(std::norm(z));
}

void addToTally(BasinTally& tally, Fate fate, const BasinCount& count) {
    if (!fate.isListed()) {
        tally.unlisted += count;
        return;
    }
    const auto root = static_cast<std::size_t>(fate.root);
    tally.listed.resize(std::max(tally.listed.size(), root + 1));
    tally.listed[root] += count;
}

} // namespace

BasinWorker::BasinWorker(const BasinTask& task, const BasinTally& sample)
    : task_(task), method_(task.method), probe_(task.probe),
      batch_{.iterationLimit = task.iterationLimit, .stop = task.stop} {
    chooseTargets(sample);
    single_.resize(1);
}

void BasinWorker::chooseTargets(const BasinTally& recent) {
    // A test costs every pixel a little, and a second run costs a few pixels much.
    constexpr std::size_t alwaysTested = 6;
    constexpr std::int64_t rarestTested = 64;
    const std::size_t known = task_.roots.size();
    targets_.clear();
    for (std::size_t root = 0; root < known && targets_.size() < maxBatchTargets; ++root) {
        const bool isCommon = root < recent.listed.size() &&
                              recent.listed[root].starts * rarestTested > recent.starts;
        if (known <= alwaysTested || isCommon)
            targets_.push_back(task_.roots[root]);
    }
}

BasinTally BasinWorker::classify(const PointColumns& starts, std::span<Fate> fates) {
    batch_.starts = &starts;
    batch_.targets = targets_;
    batch_.fates = fates.data();
    batch_.missed.clear();
    batch_.missedAt.resize(0);
    task_.kernels.iterate(method_, batch_);
    BasinTally tally{.starts = std::ssize(fates)};
    for (std::size_t target = 0; target < targets_.size(); ++target)
        addToTally(tally, {targets_[target].root}, batch_.counts[target]);
    followUpMisses(starts, fates, tally);
    chooseTargets(tally);
    return tally;
}

void BasinWorker::followUpMisses(const PointColumns& starts, std::span<Fate> fates,
                                 BasinTally& tally) {
    probed_ = batch_.missedAt;
    task_.kernels.stepOnce(probe_, probed_);

    std::vector<std::pair<std::uint32_t, std::int32_t>> retried;
    PointColumns retriedStarts;
    PointColumns ownTargets;
    for (std::size_t miss = 0; miss < probed_.size(); ++miss) {
        const Complex end = batch_.missedAt[miss];
        const double squaredCorrection = std::norm(probed_[miss] - end);
        const double squaredScale = std::max(1.0, std::norm(end));
        const bool isNear = squaredCorrection <= 4 * basinTolerance * basinTolerance * squaredScale;
        if (!isNear || !std::isfinite(squaredScale))
            continue;
        if (task_.stop.stop_requested())
            return;
        const auto target = targetNear(end, std::sqrt(squaredCorrection));
        if (!target || target->root == Fate::none)
            continue;
        const std::uint32_t index = batch_.missed[miss];
        if (end == starts[index] && lengthOf(end - target->at) <= captureRadius(target->at)) {
            // No step could be taken, because the start is the root.
            fates[index] = {target->root, 0};
            addToTally(tally, fates[index], {1, 0});
        } else {
            retried.emplace_back(index, target->root);
            retriedStarts.push(starts[index]);
            ownTargets.push(target->at);
        }
    }

    if (retried.empty())
        return;
    std::vector<Fate> outcomes(retried.size());
    Batch again{.starts = &retriedStarts,
                .ownTargets = &ownTargets,
                .iterationLimit = task_.iterationLimit,
                .stop = task_.stop,
                .fates = outcomes.data()};
    task_.kernels.iterate(method_, again);
    for (std::size_t retry = 0; retry < retried.size(); ++retry) {
        const auto [index, root] = retried[retry];
        if (outcomes[retry].converged()) {
            fates[index] = {root, outcomes[retry].smoothIterations};
            addToTally(tally, fates[index], {1, fates[index].iterations()});
        }
    }
}

Complex BasinWorker::probe(Complex point) {
    single_.x[0] = point.real();
    single_.y[0] = point.imag();
    task_.kernels.stepOnce(probe_, single_);
    return single_[0];
}

/// Newton's step comes back towards a root, leaves a pole, and goes along with a runaway.
bool BasinWorker::contractsTowards(Complex point, double radius) {
    const Complex direction = task_.isLine ? Complex(1, 0) : Complex(0.8, 0.6);
    return lengthOf(probe(point + radius * direction) - point) <= 0.9 * radius;
}

Complex BasinWorker::polish(Complex point) {
    double lastLength = std::numeric_limits<double>::infinity();
    for (int step = 0; step < 400; ++step) {
        const Complex next = probe(point);
        const double length = lengthOf(next - point);
        if (!(length < lastLength))
            break;
        point = next;
        lastLength = length;
    }
    return point;
}

std::optional<BasinTarget> BasinWorker::targetNear(Complex point, double correction) {
    if (const auto known = task_.roots.lookUp(point, highestUsualMultiplicity * correction))
        return known;

    const double scale = std::max(1.0, lengthOf(point));
    const double uncertainty =
        std::max(correction, 4 * std::numeric_limits<double>::epsilon() * scale);
    const bool isSharp = contractsTowards(point, 2 * highestUsualMultiplicity * uncertainty);
    EvidenceBudget& budget = task_.budget;
    if (budget.newRoots <= 0 || task_.roots.isFull()) {
        const Complex root = isSharp ? probe(point) : point;
        return BasinTarget{root, isSharp ? Fate::unlisted(rootTint(root)) : Fate::none};
    }

    // Rounding blurs a multiple root, which then only shows from further off.
    const bool isLikely = isSharp || contractsTowards(point, 0.01 * scale);
    std::atomic<int>& refusals = isLikely ? budget.likelyRefusals : budget.doubtfulRefusals;
    if (refusals <= 0)
        return std::nullopt;
    return task_.roots.discover(point, polish(point), budget.newRoots, refusals, task_.stop);
}

} // namespace rootwalk
