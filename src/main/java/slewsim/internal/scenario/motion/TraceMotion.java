package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.mobility.Headcount;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.trace.MotionStatistics;
import slewsim.internal.trace.Selection;

/** The users of a trace, who move alike in every run. */
final class TraceMotion implements Motion {
    private record Frames(long lengthNanos, long count) {}

    private final Selection selection;
    private final Path file;
    private final double liftM;
    private final double mastM;
    private final List<Mover> movers;
    private final Map<Frames, Integer> mostAtOnce = new HashMap<>();
    private @Nullable List<String> warnings;

    /**
     * Puts {@code prefix} before each id, so that two traces can share a scenario.
     *
     * @param mastM the z of the highest station
     */
    TraceMotion(Selection selection, Path file, String prefix, double liftM, double mastM) {
        this.liftM = liftM;
        this.mastM = mastM;
        this.selection = selection;
        this.file = file;
        movers = ComputedList.mapped(selection.replayed(), mover -> new Mover(prefix + mover.id(), mover.route()));
    }

    /** What was added to heights above sea level, without being asked for. */
    double liftM() {
        return liftM;
    }

    @Override
    public List<String> ids() {
        return ComputedList.mapped(movers, Mover::id);
    }

    @Override
    public List<Mover> movers(Seeds seeds) {
        return movers;
    }

    @Override
    public synchronized int mostAtOnce(long frameNanos, long frames) {
        return mostAtOnce.computeIfAbsent(
                new Frames(frameNanos, frames), first -> Headcount.mostAtOnce(movers, frameNanos, frames));
    }

    /** Empty too for a trace in which nobody moves and all stay, since it lasts as long as one likes. */
    @Override
    public OptionalDouble spanS() {
        return selection.spanS() > 0 ? OptionalDouble.of(selection.spanS()) : OptionalDouble.empty();
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(file);
    }

    /** They take a pass over the trace, so they are found once, and only if asked for. */
    @Override
    public synchronized List<String> warnings() {
        if (warnings == null) {
            MotionStatistics survey = new MotionStatistics(selection.spanned());
            Optional<String> heights = liftM != 0
                    ? Optional.of(selection.trace().place().bare() + ": " + SeaLevel.note(liftM))
                    : SeaLevel.doubt(selection, survey.leastM().getZ(), mastM);
            warnings = Stream.concat(survey.warnings(selection.trace()).stream(), heights.stream())
                    .toList();
        }
        return warnings;
    }
}
