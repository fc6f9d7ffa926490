#include "solvers/dynamics/traced_loop.h"

#include <algorithm>

namespace rootwalk {
namespace {

TracedValues freshInputs(Trace& trace, std::size_t count) {
    TracedValues inputs(count);
    std::ranges::generate(inputs, [&] { return trace.input(); });
    return inputs;
}

/// The coordinates of a point, and then those of the function there.
TracedValues pointAndImage(Trace& trace, const Tape& function, TracedValues point) {
    const TracedValues image = trace.replay(function, point);
    point.insert(point.end(), image.begin(), image.end());
    return point;
}

/// Drops the variables on which the iterate never comes to depend.
void keepOnlyNeeded(Trace& trace, TracedLoop& loop) {
    std::vector<std::uint32_t> pending;
    std::map<std::uint32_t, std::uint32_t> nextOf;
    for (const LoopVariable& variable : loop.variables) {
        nextOf[trace.nodeOf(variable.current)] = trace.nodeOf(variable.next);
        if (pending.size() < loop.start.size())
            pending.push_back(trace.nodeOf(variable.current));
    }
    std::vector<bool> isNeeded(trace.nodes().size());
    while (!pending.empty()) {
        const std::uint32_t node = pending.back();
        pending.pop_back();
        if (isNeeded[node])
            continue;
        isNeeded[node] = true;
        const Instruction& instruction = trace.nodes()[node];
        pending.insert(pending.end(), instruction.operands.begin(),
                       instruction.operands.begin() + arity(instruction.op));
        if (nextOf.contains(node))
            pending.push_back(nextOf[node]);
    }
    std::erase_if(loop.variables, [&](const LoopVariable& variable) {
        return !isNeeded[trace.nodeOf(variable.current)];
    });
}

} // namespace

TracedLoop traceLoop(Trace& trace, const Tape& function, TracedValues start,
                     const TracedIteration& iteration, const int& evaluations) {
    TracedLoop loop{std::move(start)};
    // The first step may cost more or less than the rest.
    TracedValues underWay = iteration.members;
    iteration.advance(underWay);
    const int throughFirstStep = evaluations;
    iteration.advance(underWay);
    loop.evaluationsPerStep = evaluations - throughFirstStep;
    loop.evaluationsToStart = throughFirstStep - loop.evaluationsPerStep;

    const TracedValues position = freshInputs(trace, iteration.position.size());
    TracedValues members = freshInputs(trace, iteration.members.size());

    // A trial step shows which members follow the iterate.
    TracedValues trial = members;
    const TracedValues afterTrial = pointAndImage(trace, function, iteration.advance(trial));
    const TracedValues atFirst = pointAndImage(trace, function, iteration.position);
    const TracedValues atTop = pointAndImage(trace, function, position);
    std::vector<bool> isCarried(members.size(), true);
    for (std::size_t member = 0; member < members.size(); ++member) {
        for (std::size_t known = 0; known < atTop.size(); ++known) {
            if (trace.same(iteration.members[member], atFirst[known]) &&
                trace.same(trial[member], afterTrial[known])) {
                members[member] = atTop[known];
                isCarried[member] = false;
            }
        }
    }

    TracedValues nextMembers = members;
    const TracedValues nextPosition = iteration.advance(nextMembers);
    for (std::size_t axis = 0; axis < position.size(); ++axis)
        loop.variables.push_back({position[axis], iteration.position[axis], nextPosition[axis]});
    if (position.size() < loop.start.size()) {
        // The real line is a plane in which nothing moves off the axis.
        const Traced height = trace.input();
        loop.variables.push_back({height, 0.0, height});
    }
    for (std::size_t member = 0; member < members.size(); ++member) {
        if (isCarried[member])
            loop.variables.push_back(
                {members[member], iteration.members[member], nextMembers[member]});
    }
    keepOnlyNeeded(trace, loop);
    return loop;
}

} // namespace rootwalk
