// Keeps a block's lanes full of unfinished pixels. Part of kernels.cpp, which includes it once for
// each instruction set, so it has no include guard.

using Floats = hn::Rebind<float, Doubles>;
using Integers = hn::Rebind<std::int32_t, Doubles>;
constexpr Floats floats;
constexpr Integers integers;

/// Within 0.01 of log₂, and like it continuous and increasing, which is all that shading needs.
HWY_INLINE hn::Vec<Floats> roughLog2(hn::Vec<Floats> x) {
    const auto linear = hn::MulAdd(hn::ConvertTo(floats, hn::BitCast(integers, x)),
                                   hn::Set(floats, 0x1p-23F), hn::Set(floats, -127.0F));
    const auto fraction = linear - hn::Floor(linear);
    return hn::MulAdd(hn::NegMulAdd(fraction, fraction, fraction), hn::Set(floats, 0.346F), linear);
}

/// The logarithm of the correct digits, which a method of any order gains at a steady rate.
HWY_INLINE hn::Vec<Floats> progressAt(Reals squaredError) {
    const Reals clamped = hn::Min(hn::Max(squaredError, all(1e-29)), all(0.25));
    return roughLog2(hn::Neg(roughLog2(hn::DemoteTo(floats, clamped))));
}

/// How much of the last step it took to come within the tolerance, in (0, 1].
HWY_INLINE hn::Vec<Floats> partOfLastStep(Reals squaredErrorBefore, Reals squaredErrorAfter) {
    const auto before = progressAt(squaredErrorBefore);
    const auto needed = progressAt(all(basinTolerance * basinTolerance)) - before;
    const auto gained = hn::Max(progressAt(squaredErrorAfter) - before, hn::Set(floats, 1e-6F));
    return hn::Min(hn::Max(needed / gained, hn::Set(floats, 1.0F / 64)), hn::Set(floats, 1.0F));
}

/// A root in every lane.
struct Goal {
    Complexes at;
    /// The square of its capture radius.
    Reals reach;
};

HWY_INLINE Goal goalAt(Complexes root) {
    return {root, hn::Max(norm(root), all(1)) * all(basinTolerance * basinTolerance)};
}

/// The order of lanes that puts the flagged ones first.
HWY_INLINE auto packing(Flags flags) {
    constexpr hn::RebindToSigned<Doubles> indices;
    const auto order = hn::Compress(hn::Iota(indices, 0), hn::RebindMask(indices, flags));
    return hn::IndicesFromVec(doubles, order);
}

template <class Packing>
HWY_INLINE void storePacked(Reals value, Packing order, double* to) {
    hn::StoreU(hn::TableLookupLanes(value, order), doubles, to);
}

/// Steps all its lanes at once. After each step the finished pixels are squeezed out, and when
/// enough lanes are free, new pixels take them.
template <bool hasOwnTargets>
class PixelBlock {
public:
    PixelBlock(Workspace& workspace, Batch& batch) : workspace_(workspace), batch_(batch) {
        for (const BasinTarget& target : batch.targets)
            goals_[goalCount_++] = goalAt({all(target.at.real()), all(target.at.imag())});
    }

    void run() {
        const std::size_t total = batch_.starts->size();
        while ((live_ > 0 || taken_ < total) && !batch_.stop.stop_requested()) {
            if (taken_ < total && live_ <= blockLanes * 3 / 4)
                refill(std::min(blockLanes - live_, total - taken_));
            runPhase(workspace_, workspace_.program().advance, live_);
            round_ += 1;
            settle(sieve());
        }
    }

private:
    /// A lane's tag is the round in which it began, times this, plus the index of its start.
    static constexpr double tagsPerRound = batchCapacity;

    template <std::size_t count>
    struct alignas(widestVector * sizeof(double)) Columns {
        std::array<double, count * columnPitch> lanes{};
        double* at(std::size_t lane) { return &lanes[lane]; }
    };

    void refill(std::size_t count) {
        beginLanes(workspace_, *batch_.starts, taken_, count, live_);
        const double firstTag = round_ * tagsPerRound + static_cast<double>(taken_);
        for (std::size_t lane = 0; lane < count; lane += vectorLanes) {
            const Reals tags = hn::Iota(doubles, 0) + all(firstTag + static_cast<double>(lane));
            hn::StoreU(tags, doubles, tags_.at(live_ + lane));
        }
        if constexpr (hasOwnTargets) {
            std::copy_n(&batch_.ownTargets->x[taken_], count, targets_.at(live_));
            std::copy_n(&batch_.ownTargets->y[taken_], count, targets_.at(columnPitch + live_));
        }
        live_ += count;
        taken_ += count;
    }

    HWY_INLINE Flags hasArrived(Complexes iterate, Complexes ownTarget) const {
        if constexpr (hasOwnTargets)
            return norm(iterate - ownTarget) <= goalAt(ownTarget).reach;
        Flags arrived = nowhere();
        for (std::size_t goal = 0; goal < goalCount_; ++goal)
            arrived = hn::Or(arrived, norm(iterate - goals_[goal].at) <= goals_[goal].reach);
        return arrived;
    }

    template <class Packing>
    static HWY_INLINE void storePoints(Complexes points, Packing order, double* to) {
        storePacked(points.re, order, to);
        storePacked(points.im, order, to + columnPitch);
    }

    /// Makes the step's results the state of the lanes that go on. Returns how many do not.
    HWY_NOINLINE std::size_t sieve() {
        const BlockProgram& program = workspace_.program();
        double* memory = workspace_.memory();
        const ColumnOffset* results = program.advance.results.data();
        const ColumnOffset* state = program.state.data();
        const std::size_t columns = program.state.size();
        const double* nextX = memory + results[0];
        const double* nextY = memory + results[1];
        double* position = memory + state[0];
        const Reals firstYoungTag = all((round_ - batch_.iterationLimit + 1) * tagsPerRound);

        const std::size_t count = live_;
        std::size_t kept = 0;
        std::size_t ended = 0;
        for (std::size_t lane = 0; lane < count; lane += vectorLanes) {
            const Complexes before = load<Complexes>(position + lane);
            const Complexes after{load<Reals>(nextX + lane), load<Reals>(nextY + lane)};
            const Complexes target = load<Complexes>(targets_.at(lane));
            const Reals tags = load<Reals>(tags_.at(lane));
            const Flags canGoOn = hn::And(poison(after) == all(0), tags >= firstYoungTag);
            const Flags isDone = hn::Or(hasArrived(after, target), equal(before, after));
            Flags goesOn = hn::AndNot(isDone, canGoOn);
            Flags ends = hn::Not(goesOn);
            if (HWY_UNLIKELY(lane + vectorLanes > count)) {
                goesOn = hn::And(goesOn, hn::FirstN(doubles, count - lane));
                ends = hn::And(ends, hn::FirstN(doubles, count - lane));
            }

            if (!hn::AllFalse(doubles, ends)) {
                const auto order = packing(ends);
                storePoints(before, order, endedBefore_.at(ended));
                storePoints(after, order, endedAfter_.at(ended));
                storePacked(tags, order, endedTags_.at(ended));
                if constexpr (hasOwnTargets)
                    storePoints(target, order, endedTargets_.at(ended));
                ended += hn::CountTrue(doubles, ends);
            }
            const auto order = packing(goesOn);
            for (std::size_t column = 2; column < columns; ++column) {
                storePacked(load<Reals>(memory + results[column] + lane), order,
                            memory + state[column] + kept);
            }
            storePoints(after, order, position + kept);
            storePacked(tags, order, tags_.at(kept));
            if constexpr (hasOwnTargets)
                storePoints(target, order, targets_.at(kept));
            kept += hn::CountTrue(doubles, goesOn);
        }
        live_ = kept;
        return ended;
    }

    /// Works out the fates of the lanes that have just ended.
    HWY_NOINLINE void settle(std::size_t count) {
        for (std::size_t lane = 0; lane < count; lane += vectorLanes) {
            const Complexes after = load<Complexes>(endedAfter_.at(lane));
            Goal reached = goalAt(load<Complexes>(endedTargets_.at(lane)));
            Reals root = all(Fate::none);
            if constexpr (hasOwnTargets)
                root = hn::IfThenZeroElse(norm(after - reached.at) <= reached.reach, root);
            for (std::size_t goal = 0; goal < goalCount_; ++goal) {
                const Flags isHere = norm(after - goals_[goal].at) <= goals_[goal].reach;
                root = choose(isHere, all(batch_.targets[goal].root), root);
                reached.at = choose(isHere, goals_[goal].at, reached.at);
            }

            const Complexes before = load<Complexes>(endedBefore_.at(lane));
            const Reals scale = all(1) / hn::Max(norm(reached.at), all(1));
            const auto part =
                partOfLastStep(norm(before - reached.at) * scale, norm(after - reached.at) * scale);
            const Reals tags = load<Reals>(endedTags_.at(lane));
            const Reals firstRound = hn::Floor(tags * all(1 / tagsPerRound));
            const auto whole = hn::DemoteTo(floats, all(round_ - 1) - firstRound);
            const Reals index = hn::NegMulAdd(firstRound, all(tagsPerRound), tags);
            hn::StoreU(whole + part, floats, &smoothIterations_[lane]);
            hn::StoreU(hn::DemoteTo(integers, root), integers, &roots_[lane]);
            hn::StoreU(hn::DemoteTo(integers, index), integers, &indices_[lane]);
        }
        Fate* fates = batch_.fates;
        for (std::size_t lane = 0; lane < count; ++lane) {
            fates[indices_[lane]] = {roots_[lane], smoothIterations_[lane]};
            if (roots_[lane] == Fate::none)
                noteMiss(lane);
        }
    }

    void noteMiss(std::size_t lane) {
        const double* last = endedAfter_.at(lane);
        if (!std::isfinite(last[0]) || !std::isfinite(last[columnPitch]))
            last = endedBefore_.at(lane);
        batch_.missed.push_back(static_cast<std::uint32_t>(indices_[lane]));
        batch_.missedAt.push({last[0], last[columnPitch]});
    }

    std::array<Goal, maxBatchTargets> goals_;
    Columns<1> tags_;
    Columns<2> targets_;

    Columns<2> endedBefore_;
    Columns<2> endedAfter_;
    Columns<1> endedTags_;
    Columns<2> endedTargets_;
    std::array<float, columnPitch> smoothIterations_{};
    std::array<std::int32_t, columnPitch> roots_{};
    std::array<std::int32_t, columnPitch> indices_{};

    Workspace& workspace_;
    Batch& batch_;
    std::size_t goalCount_ = 0;
    std::size_t live_ = 0;
    std::size_t taken_ = 0;
    double round_ = 0;
};
