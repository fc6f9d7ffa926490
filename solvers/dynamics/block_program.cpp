#include "solvers/dynamics/block_program.h"

#include "solvers/dynamics/traced_loop.h"
#include "solvers/expression/operations.h"

#include <algorithm>
#include <optional>

namespace rootwalk {
namespace {

using TraceNodes = std::vector<std::uint32_t>;

BlockOp vectorFormOf(Op op) {
    static const std::map<Op, BlockOp> forms{
        {Op::Negate, BlockOp::Negate},
        {Op::Add, BlockOp::Add},
        {Op::Subtract, BlockOp::Subtract},
        {Op::Multiply, BlockOp::Multiply},
        {Op::Divide, BlockOp::Divide},
        {Op::Less, BlockOp::Less},
        {Op::LessEqual, BlockOp::LessEqual},
        {Op::Equal, BlockOp::Equal},
        {Op::Select, BlockOp::Select},
        {Op::Abs, BlockOp::Abs},
        {Op::Sqrt, BlockOp::Sqrt},
        {Op::Exp, BlockOp::Exp},
        {Op::Ln, BlockOp::Ln},
        {Op::Tan, BlockOp::Tan},
        {Op::Sin, BlockOp::SinCos},
        {Op::Cos, BlockOp::SinCos},
    };
    const auto found = forms.find(op);
    return found == forms.end() ? BlockOp::LaneByLane : found->second;
}

TraceNodes operandNodes(const Instruction& node) {
    return {node.operands.begin(), node.operands.begin() + arity(node.op)};
}

/// A step whose operands and results are still nodes of the trace.
struct PlannedStep {
    BlockOp op;
    TraceNodes operands;
    std::optional<std::uint32_t> result;
    std::optional<std::uint32_t> secondResult;
};

/// Chooses the steps that compute some nodes of a trace.
class StepPlanner {
public:
    StepPlanner(const Trace& trace, const TraceNodes& wanted)
        : nodes_(trace.nodes()), uses_(nodes_.size()) {
        for (const auto node : wanted)
            ++uses_[node];
        for (std::size_t node = nodes_.size(); node-- > 0;) {
            for (const auto operand : uses_[node] > 0 ? operandNodes(nodes_[node]) : TraceNodes{})
                ++uses_[operand];
        }
    }

    std::vector<PlannedStep> plan() {
        std::vector<PlannedStep> steps;
        // Backwards, so that a sum absorbs its product before the product's turn comes.
        for (auto node = static_cast<std::uint32_t>(nodes_.size()); node-- > 0;) {
            if (uses_[node] > 0 && arity(nodes_[node].op) > 0)
                steps.push_back(stepFor(node));
        }
        std::ranges::reverse(steps);
        pairSinesWithCosines(steps);
        return steps;
    }

private:
    /// If the operand is such an operation and has no other use, its operands take its place.
    bool absorb(PlannedStep& step, std::size_t operand, Op op) {
        const std::uint32_t node = step.operands[operand];
        if (nodes_[node].op != op || uses_[node] != 1)
            return false;
        uses_[node] = 0;
        const auto place = step.operands.begin() + static_cast<std::ptrdiff_t>(operand);
        *place = nodes_[node].operands[1];
        step.operands.insert(place, nodes_[node].operands[0]);
        return true;
    }

    PlannedStep stepFor(std::uint32_t node) {
        using enum BlockOp;
        PlannedStep step{vectorFormOf(nodes_[node].op), operandNodes(nodes_[node]), node};
        if (nodes_[node].op == Op::Cos)
            step.result.swap(step.secondResult);
        const auto fuse = [&](BlockOp outer, std::size_t operand, Op inner, BlockOp fused) {
            if (step.op != outer || !absorb(step, operand, inner))
                return;
            // A sum's or a difference's own operand goes last.
            if (operand == 1 && outer != Divide)
                std::ranges::rotate(step.operands, step.operands.begin() + 1);
            step.op = fused;
        };
        fuse(Subtract, 1, Op::Divide, MinusQuotient);
        fuse(Subtract, 1, Op::Multiply, MinusProduct);
        fuse(Subtract, 0, Op::Multiply, ProductMinus);
        fuse(Add, 1, Op::Multiply, ProductPlus);
        fuse(Add, 0, Op::Multiply, ProductPlus);
        fuse(Divide, 1, Op::Subtract, OverDifference);
        fuse(MinusProduct, 0, Op::Subtract, MinusScaledDifference);
        fuse(Select, 0, Op::Equal, SelectIfEqual);
        if ((step.op == Multiply || step.op == ProductPlus) &&
            step.operands[0] == step.operands[1]) {
            step.op = step.op == Multiply ? Square : SquarePlus;
            step.operands.erase(step.operands.begin());
        }
        return step;
    }

    static void pairSinesWithCosines(std::vector<PlannedStep>& steps) {
        std::map<std::uint32_t, PlannedStep*> byAngle;
        for (PlannedStep& step : steps) {
            if (step.op != BlockOp::SinCos)
                continue;
            const auto [first, isNew] = byAngle.emplace(step.operands[0], &step);
            if (isNew)
                continue;
            if (step.result)
                first->second->result.swap(step.result);
            else
                first->second->secondResult.swap(step.secondResult);
        }
        std::erase_if(steps, [](const auto& step) { return !step.result && !step.secondResult; });
    }

    const std::vector<Trace::Node>& nodes_;
    std::vector<int> uses_;
};

/// Gives each value its columns, and uses them again once the value is dead.
class ProgramBuilder {
public:
    explicit ProgramBuilder(Trace& trace) : trace_(trace) {
        program_.isComplex = trace.domain() == Domain::Complex;
    }

    BlockProgram build(const TracedLoop& loop) {
        TraceNodes initial;
        TraceNodes next;
        for (const LoopVariable& variable : loop.variables) {
            initial.push_back(trace_.nodeOf(variable.initial));
            next.push_back(trace_.nodeOf(variable.next));
            appendColumns(program_.state, placeInput(variable.current));
        }
        std::vector<ColumnOffset> start;
        for (const Traced& coordinate : loop.start)
            appendColumns(start, placeInput(coordinate));
        program_.start = {start[0], start[1]};
        program_.begin = phaseFor(initial);
        // Between refills the start's columns are free.
        for (const Traced& coordinate : loop.start)
            scratch_.push_back(inputs_.at(trace_.nodeOf(coordinate)));
        program_.advance = phaseFor(next);
        program_.evaluationsToStart = loop.evaluationsToStart;
        program_.evaluationsPerStep = loop.evaluationsPerStep;
        return program_;
    }

private:
    ColumnOffset newSlot() {
        const auto offset = static_cast<ColumnOffset>(program_.memorySize);
        program_.memorySize += (program_.isComplex ? 2 : 1) * columnPitch;
        return offset;
    }

    ColumnOffset placeInput(const Traced& input) {
        return inputs_[trace_.nodeOf(input)] = newSlot();
    }

    void appendColumns(std::vector<ColumnOffset>& columns, ColumnOffset slot) const {
        columns.push_back(slot);
        if (program_.isComplex)
            columns.push_back(static_cast<ColumnOffset>(slot + columnPitch));
    }

    ColumnOffset takeScratch() {
        if (free_.empty())
            return scratch_.emplace_back(newSlot());
        const ColumnOffset slot = free_.back();
        free_.pop_back();
        return slot;
    }

    BlockOperand operandFor(std::uint32_t node) {
        const Trace::Node& value = trace_.nodes()[node];
        if (value.op == Op::Symbol)
            return {inputs_.at(node)};
        if (value.op != Op::Literal)
            return {values_.at(node)};
        if (!constants_.contains(node)) {
            auto& list = program_.constants;
            const bool fits = list.size() % (blockLanes / widestVector) != 0;
            const auto offset = fits ? list.back().offset + ColumnOffset{widestVector} : newSlot();
            list.push_back({offset, value.value});
            constants_[node] = offset;
        }
        return {constants_[node], true};
    }

    BlockStep place(const PlannedStep& planned, std::map<std::uint32_t, int>& readsLeft) {
        const auto node = planned.result ? *planned.result : *planned.secondResult;
        BlockStep step{.op = planned.op, .scalar = trace_.nodes()[node]};
        std::vector<ColumnOffset> dying;
        for (std::size_t index = 0; index < planned.operands.size(); ++index) {
            const auto operand = planned.operands[index];
            step.operands[index] = operandFor(operand);
            if (--readsLeft[operand] == 0 && values_.contains(operand))
                dying.push_back(values_[operand]);
        }
        // A function may need its operand again, for a lane that its vector form cannot take.
        if (planned.op < BlockOp::Abs) {
            free_.insert(free_.end(), dying.begin(), dying.end());
            dying.clear();
        }
        const auto placeResult = [&](std::optional<std::uint32_t> result) {
            return result ? values_[*result] = takeScratch() : dying.emplace_back(takeScratch());
        };
        step.result = placeResult(planned.result);
        if (planned.op == BlockOp::SinCos)
            step.secondResult = placeResult(planned.secondResult);
        free_.insert(free_.end(), dying.begin(), dying.end());
        return step;
    }

    BlockPhase phaseFor(const TraceNodes& wanted) {
        const std::vector<PlannedStep> planned = StepPlanner(trace_, wanted).plan();
        std::map<std::uint32_t, int> readsLeft;
        for (const PlannedStep& step : planned) {
            for (const auto operand : step.operands)
                ++readsLeft[operand];
        }
        for (const auto node : wanted)
            ++readsLeft[node];

        free_ = scratch_;
        values_.clear();
        BlockPhase phase;
        for (const PlannedStep& step : planned)
            phase.steps.push_back(place(step, readsLeft));
        for (const auto node : wanted) {
            BlockOperand source = operandFor(node);
            // The iterate is written last, and the rest of the state in order.
            const std::size_t column = phase.results.size();
            const auto from = static_cast<std::size_t>(
                std::ranges::find(program_.state, source.offset) - program_.state.begin());
            const bool isOverwritten = from >= 2 && from < column;
            if (source.isConstant || isOverwritten) {
                phase.steps.push_back({.operands = {source}, .result = takeScratch()});
                source = {phase.steps.back().result};
            }
            appendColumns(phase.results, source.offset);
        }
        return phase;
    }

    Trace& trace_;
    BlockProgram program_;
    std::map<std::uint32_t, ColumnOffset> inputs_;
    std::map<std::uint32_t, ColumnOffset> constants_;
    std::map<std::uint32_t, ColumnOffset> values_;
    std::vector<ColumnOffset> scratch_;
    std::vector<ColumnOffset> free_;
};

} // namespace

BlockProgram compileLoop(Trace& trace, const TracedLoop& loop) {
    return ProgramBuilder(trace).build(loop);
}

void computeLanes(const BlockStep& step, bool isComplex, double* memory, std::size_t first,
                  std::size_t last) {
    const auto compute = [&](const Instruction& instruction, ColumnOffset result) {
        for (std::size_t lane = first; lane < last; ++lane) {
            const auto read = [&](const BlockOperand& operand) {
                return memory + operand.offset + (operand.isConstant ? 0 : lane);
            };
            const double* a = read(step.operands[0]);
            const double* b = read(step.operands[1]);
            double* out = memory + result + lane;
            if (isComplex) {
                const Complex value =
                    operate(instruction, Complex(*a, a[columnPitch]), Complex(*b, b[columnPitch]));
                out[0] = value.real();
                out[columnPitch] = value.imag();
            } else {
                *out = operate(instruction, *a, *b);
            }
        }
    };
    if (step.op == BlockOp::SinCos) {
        compute({Op::Sin}, step.result);
        compute({Op::Cos}, step.secondResult);
    } else {
        compute(step.scalar, step.result);
    }
}

} // namespace rootwalk
