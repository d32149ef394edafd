package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.mobility.Headcount;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Seeds;

/** The users of a trace or of a file of paths, who move alike in every run. */
abstract class RecordedMotion implements Motion {
    private record Frames(long lengthNanos, long count) {}

    private final Path file;
    private final List<Mover> movers;
    private final double spanS;
    private final Map<Frames, Integer> mostAtOnce = new ConcurrentHashMap<>();

    /** A span of 0 or infinity is none: where nobody moves and all stay, a run lasts as long as one likes. */
    RecordedMotion(Path file, List<Mover> movers, double spanS) {
        this.file = file;
        this.movers = movers;
        this.spanS = spanS;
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
    public int mostAtOnce(long frameNanos, long frames) {
        return mostAtOnce.computeIfAbsent(
                new Frames(frameNanos, frames), first -> Headcount.mostAtOnce(movers, frameNanos, frames));
    }

    @Override
    public OptionalDouble spanS() {
        return spanS > 0 && Double.isFinite(spanS) ? OptionalDouble.of(spanS) : OptionalDouble.empty();
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(file);
    }
}
