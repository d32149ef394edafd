package slewsim.internal.radio.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;

/** The interference at an array by direction: what an antenna would hear, however it is turned. It is immutable. */
public final class InterferenceMap {
    private record Answer(Orientation turned, double level) {}

    private final ReceiveArray receiveArray;
    private final List<Source> sources;

    /** Each mount's latest answer, since a planner asks the same for every user. Threads may race to replace one. */
    private final @Nullable Answer[] latest;

    public InterferenceMap(ReceiveArray receiveArray, List<Source> sources) {
        this.receiveArray = receiveArray;
        this.sources = List.copyOf(sources);
        this.latest = new Answer[receiveArray.mounted().mounts()];
    }

    /** I/σ² at an antenna of a mount. */
    public double level(int mount, Orientation turned) {
        Answer answer = latest[mount];
        if (answer == null || !answer.turned().equals(turned)) {
            Answer beside = latest[Math.max(0, mount - 1)];
            answer = beside != null && beside.turned().equals(turned) ? beside : new Answer(turned, sum(turned));
            latest[mount] = answer;
        }
        return answer.level();
    }

    boolean isEmpty() {
        return sources.isEmpty();
    }

    private double sum(Orientation turned) {
        double sum = 0;
        for (Source source : sources) {
            sum += source.received(receiveArray, turned);
        }
        return sum;
    }
}
