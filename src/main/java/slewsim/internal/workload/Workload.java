package slewsim.internal.workload;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;

/** What a user has to compute. */
public sealed interface Workload {
    /**
     * A task as it comes into being.
     *
     * @param deadlineS how long after its arrival it must be finished; may be infinite
     */
    record Arrival(double timeS, double bits, double deadlineS) {
        public Arrival {
            if (!(timeS >= 0 && bits > 0 && Double.isFinite(bits) && deadlineS > 0)) {
                throw new IllegalArgumentException(
                        "a task needs a time of 0 or more, and a size and a deadline above 0; found " + timeS + " s, "
                                + bits + " bits and " + deadlineS + " s");
            }
        }
    }

    /** How long tasks have, drawn uniformly from a range. Equal ends may be infinite. */
    record Deadlines(double leastS, double mostS) {
        public static final Deadlines NONE = new Deadlines(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        /** Gives a deadline to each task that has none. They have their own stream, so they leave times and sizes as they are. */
        Iterator<Arrival> given(Stream<Arrival> tasks, Seeds seeds, String user, double fromS) {
            RandomGenerator random = seeds.stream("deadlines from " + Nanos.nearest(fromS), user);
            return tasks.map(task -> Double.isFinite(task.deadlineS())
                            ? task
                            : new Arrival(task.timeS(), task.bits(), draw(random)))
                    .iterator();
        }

        private double draw(RandomGenerator random) {
            return leastS == mostS ? leastS : leastS + (mostS - leastS) * random.nextDouble();
        }
    }

    /** A user's arrivals from {@code fromS} on, in time order, and possibly without end. */
    Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS);

    default boolean hasTasks() {
        return !(this instanceof FullBuffer);
    }

    /** The shortest deadline that one of its tasks may have, or infinite. What a host submits is not known here. */
    double shortestDeadlineS();

    default boolean hasDeadlines() {
        return Double.isFinite(shortestDeadlineS());
    }

    /** The paper's: no tasks, and always more bits than can be done. */
    record FullBuffer() implements Workload {
        @Override
        public double shortestDeadlineS() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS) {
            return Collections.emptyIterator();
        }
    }

    /** Tasks that are drawn while their user is present. */
    sealed interface Generated extends Workload {
        double tasksPerS();

        TaskShape shape();

        /** When a user's tasks arrive, from {@code fromS} on. {@code random} is that stay's stream. */
        DoubleStream timesS(RandomGenerator random, Seeds seeds, String user, double fromS);

        @Override
        default Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS) {
            if (tasksPerS() == 0) {
                return Collections.emptyIterator();
            }
            RandomGenerator random = seeds.stream("tasks from " + Nanos.nearest(fromS), user);
            Stream<Arrival> tasks = timesS(random, seeds, user, fromS).mapToObj(timeS -> shape().draw(timeS, random));
            return shape().deadlines().given(tasks, seeds, user, fromS);
        }

        @Override
        default double shortestDeadlineS() {
            return shape().deadlines().leastS();
        }
    }

    /** A Poisson process. It has no memory, so each stay of a user starts a stream of its own. */
    record Poisson(double tasksPerS, TaskShape shape) implements Generated {
        @Override
        public DoubleStream timesS(RandomGenerator random, Seeds seeds, String user, double fromS) {
            return DoubleStream.iterate(fromS, timeS -> timeS + TaskShape.exponential(random) / tasksPerS)
                    .skip(1);
        }
    }

    /**
     * An interrupted Poisson process: tasks arrive only while it is on. Both kinds of period are exponential.
     *
     * @param tasksPerS the mean over both
     */
    record Bursty(double tasksPerS, double onS, double offS, TaskShape shape) implements Generated {
        @Override
        public DoubleStream timesS(RandomGenerator random, Seeds seeds, String user, double fromS) {
            double firstOnS =
                    random.nextDouble() * (onS + offS) < onS ? fromS : fromS + offS * TaskShape.exponential(random);
            return DoubleStream.iterate(firstOnS, timeS -> timeS + gapS(random)).skip(1);
        }

        /** From a moment when it is on to the next task. That time is hyperexponential (Kuczura, 1973), so one draw spans any number of periods. */
        private double gapS(RandomGenerator random) {
            double onRate = tasksPerS * (onS + offS) / onS;
            double sum = onRate + 1 / onS + 1 / offS;
            double fast = (sum + Math.sqrt(Math.max(0, sum * sum - 4 * onRate / offS))) / 2;
            double slow = onRate / offS / fast;
            boolean soon = random.nextDouble() * (fast - slow) < onRate - slow;
            return TaskShape.exponential(random) / (soon ? fast : slow);
        }
    }

    /**
     * Evenly spaced tasks.
     *
     * @param offsetS the first one's time; if empty, each user draws its own within the first period
     */
    record Periodic(double tasksPerS, OptionalDouble offsetS, TaskShape shape) implements Generated {
        @Override
        public DoubleStream timesS(RandomGenerator random, Seeds seeds, String user, double fromS) {
            double firstS =
                    offsetS.orElseGet(() -> seeds.stream("task phase", user).nextDouble() / tasksPerS);
            long skipped = (long) Math.max(0, Math.ceil((fromS - firstS) * tasksPerS - 1e-9));
            return LongStream.iterate(skipped, n -> n + 1).mapToDouble(n -> firstS + n / tasksPerS);
        }
    }

    /** Tasks listed by user, each list in time order. They arrive whether or not their user is present. */
    record Listed(Map<String, List<Arrival>> byUser, Deadlines deadlines) implements Workload {
        @Override
        public double shortestDeadlineS() {
            return byUser.values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(task -> Double.isFinite(task.deadlineS()) ? task.deadlineS() : deadlines.leastS())
                    .min()
                    .orElse(deadlines.leastS());
        }

        @Override
        public Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS) {
            return deadlines.given(
                    byUser.getOrDefault(user, List.of()).stream().filter(task -> task.timeS() >= fromS),
                    seeds,
                    user,
                    fromS);
        }
    }

    /**
     * The size and the deadline of generated tasks.
     *
     * @param bits the mean size
     */
    record TaskShape(double bits, Sizes sizes, Deadlines deadlines) {
        /** How sizes are distributed about their mean. */
        public enum Sizes {
            FIXED,
            EXPONENTIAL
        }

        /** A task that is yet to be given its deadline. */
        Arrival draw(double timeS, RandomGenerator random) {
            // Drawn for fixed sizes too, so that the choice of sizes leaves the times as they are.
            double factor = exponential(random);
            return new Arrival(
                    timeS, sizes == Sizes.FIXED ? bits : Math.max(1, bits * factor), Double.POSITIVE_INFINITY);
        }

        /** A draw with mean 1. */
        static double exponential(RandomGenerator random) {
            return -FastMath.log1p(-random.nextDouble());
        }
    }
}
