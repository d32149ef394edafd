package slewsim.internal.workload;

import java.util.Iterator;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;

/** How long tasks have, drawn uniformly from a range. Equal ends may be infinite. */
public record Deadlines(double leastS, double mostS) {
    public static final Deadlines NONE = new Deadlines(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Gives a deadline to each task that has none. They have their own stream, so they leave times and sizes as they are. */
    Iterator<Arrival> given(Stream<Arrival> tasks, Seeds seeds, String user, double fromS) {
        RandomGenerator random = seeds.stream("deadlines from " + Nanos.nearest(fromS), user);
        return tasks.map(task ->
                        Double.isFinite(task.deadlineS()) ? task : new Arrival(task.timeS(), task.bits(), draw(random)))
                .iterator();
    }

    private double draw(RandomGenerator random) {
        return leastS == mostS ? leastS : leastS + (mostS - leastS) * random.nextDouble();
    }
}
