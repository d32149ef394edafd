package slewsim.internal.workload;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;

/** What a user has to compute. */
public sealed interface Workload {
    /** A user's arrivals from {@code fromS} on, in time order, and possibly without end. */
    Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS);

    default boolean hasTasks() {
        return !(this instanceof FullBuffer);
    }

    /** The paper's: no tasks, and always more bits than can be done. */
    record FullBuffer() implements Workload {
        @Override
        public Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS) {
            return Collections.emptyIterator();
        }
    }

    /** A Poisson process. It has no memory, so each stay of a user starts a stream of its own. */
    record Poisson(double tasksPerS, TaskShape shape) implements Workload {
        @Override
        public Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS) {
            if (tasksPerS == 0) {
                return Collections.emptyIterator();
            }
            RandomGenerator random = seeds.stream("tasks from " + Nanos.nearest(fromS), user);
            Function<Double, Arrival> after =
                    timeS -> shape.draw(timeS + TaskShape.exponential(random) / tasksPerS, random);
            return Stream.iterate(after.apply(fromS), last -> after.apply(last.timeS()))
                    .iterator();
        }
    }

    /**
     * Evenly spaced tasks.
     *
     * @param offsetS the first one's time; if empty, each user draws its own within the first period
     */
    record Periodic(double tasksPerS, OptionalDouble offsetS, TaskShape shape) implements Workload {
        @Override
        public Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS) {
            if (tasksPerS == 0) {
                return Collections.emptyIterator();
            }
            double firstS =
                    offsetS.orElseGet(() -> seeds.stream("task phase", user).nextDouble() / tasksPerS);
            long skipped = (long) FastMath.max(0, FastMath.ceil((fromS - firstS) * tasksPerS - 1e-9));
            RandomGenerator random = seeds.stream("tasks from " + Nanos.nearest(fromS), user);
            return LongStream.iterate(skipped, n -> n + 1)
                    .mapToObj(n -> shape.draw(firstS + n / tasksPerS, random))
                    .iterator();
        }
    }

    /** Tasks listed by user, each list in time order. They arrive whether or not their user is present. */
    record Listed(Map<String, List<Arrival>> byUser) implements Workload {
        @Override
        public Iterator<Arrival> arrivals(Seeds seeds, String user, double fromS) {
            return byUser.getOrDefault(user, List.of()).stream()
                    .filter(task -> task.timeS() >= fromS)
                    .iterator();
        }
    }
}
