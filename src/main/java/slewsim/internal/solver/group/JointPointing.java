package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.WhileMoving;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.solver.group.GroupProblem.Score;
import slewsim.internal.solver.pointing.CompassSearch;

/**
 * Searches for one pointing that suits the SINRs of the scheduler's groups, at one instant or at several. It finds a local optimum.
 *
 * <p>It alternates: the groups are scheduled, and then each antenna in turn finds its best boresight for those groups ({@link
 * HeldSchedule}). A sweep counts only if the scheduler confirms the gain; otherwise the steps are shortened.
 */
public final class JointPointing {
    /** The users at one instant. */
    public record Instant(GroupProblem problem, List<Link> links) {}

    /** A smaller gain is not worth another sweep. */
    private static final double GAIN = 1e-3;

    /** A sweep that gains more than this share is always followed by another. */
    private static final double LEAP = 0.02;

    private static final int MOST_SWEEPS = 12;

    /** The first and the last step, as shares of the beamwidth. */
    private static final double LONGEST = 0.25;

    private static final double SHORTEST = 0.02;

    /** How many users' aims an antenna tries in a sweep. */
    private static final int AIMS = 6;

    /** The restarts times the antennas and users of all instants, and the most restarts. */
    private static final int EFFORT = 1000;

    private static final int MOST_RESTARTS = 16;

    private record Valued(List<Vector3D> boresights, List<HeldSchedule> schedules, Score score) {}

    /** Where the antennas set off from, and for how long a turn has to repay itself. If that is infinite, turning is free. */
    private record Turning(Actuator actuator, List<Vector3D> from, double lifeS) {
        boolean mutes() {
            return Double.isFinite(lifeS) && actuator.whileMoving() == WhileMoving.MUTE;
        }
    }

    private final ReceiveArray receiveArray;
    private final Mount mount;
    private final List<Instant> instants;
    private final boolean fair;
    private final double widthRad;

    /** {@code fair} asks for the geometric mean of the users' bits in place of the problems' objective. */
    public JointPointing(ReceiveArray receiveArray, List<Instant> instants, boolean fair) {
        this.receiveArray = receiveArray;
        this.mount = receiveArray.mounted().mount();
        this.instants =
                instants.stream().filter(instant -> !instant.links().isEmpty()).toList();
        this.fair = fair;
        this.widthRad = Math.min(1.5, receiveArray.pattern().beamwidthRad());
    }

    /** The best of climbs from a pointing, from the normal, and from antennas dealt to users at random. Turning is free. */
    public List<Vector3D> best(List<Vector3D> start) {
        List<Link> links =
                instants.stream().flatMap(instant -> instant.links().stream()).toList();
        if (links.isEmpty()) {
            return start;
        }
        List<List<Vector3D>> starts =
                new ArrayList<>(List.of(start, receiveArray.mounted().upright()));
        Random random = new Random(0);
        int restarts = Math.max(1, Math.min(MOST_RESTARTS, EFFORT / (start.size() * links.size())));
        for (int restart = 0; restart < restarts; restart++) {
            starts.add(IntStream.range(0, start.size())
                    .mapToObj(k -> links.get(random.nextInt(links.size())).aim().get(k))
                    .toList());
        }
        return starts.stream()
                .map(from -> climb(new Turning(Actuator.ideal(mount), from, Double.POSITIVE_INFINITY), MOST_SWEEPS))
                .reduce((one, other) -> other.score().beats(one.score(), GroupProblem.TIE) ? other : one)
                .orElseThrow()
                .boresights();
    }

    /**
     * An antenna leaves its boresight only if the gain over {@code lifeS} repays what is lost while it turns.
     *
     * @param thorough whether to sweep until nothing is gained, and not only while much is
     */
    public List<Vector3D> improved(List<Vector3D> kept, Actuator actuator, double lifeS, boolean thorough) {
        return instants.isEmpty()
                ? kept
                : climb(new Turning(actuator, kept, lifeS), thorough ? MOST_SWEEPS : 1)
                        .boresights();
    }

    private Valued climb(Turning turning, int mostSweeps) {
        Valued best = valued(turning.from());
        double step = LONGEST;
        for (int sweeps = 0; sweeps < mostSweeps && step >= SHORTEST; ) {
            List<Vector3D> swept = new Sweep(best, turning).run(step);
            if (swept.equals(best.boresights()) && mostSweeps == 1) {
                break;
            }
            Valued next = swept.equals(best.boresights()) ? best : valued(swept);
            // The gain has only the rest of the life in which to make up for the silence.
            double silent = silentShare(turning, best.boresights(), swept);
            boolean gains = next.score().beats(best.score(), GAIN + silent / Math.max(GAIN, 1 - silent));
            boolean leaps = gains && next.score().beats(best.score(), LEAP);
            best = gains ? next : best;
            sweeps += gains && !leaps ? 1 : 0;
            step /= gains ? 1 : 3;
        }
        return best;
    }

    /** The worst user cannot spare a mute antenna, so under max-min all slots wait for the longest turn. */
    private double silentShare(Turning turning, List<Vector3D> from, List<Vector3D> to) {
        return turning.mutes() && !fair && instants.get(0).problem().maxMin()
                ? turning.actuator().slowestTurnS(from, to) / turning.lifeS()
                : 0;
    }

    private Valued valued(List<Vector3D> boresights) {
        List<HeldSchedule> schedules = instants.stream()
                .map(instant ->
                        new HeldSchedule(instant.problem(), instant.links(), receiveArray.mounted(), boresights, fair))
                .toList();
        return new Valued(
                List.copyOf(boresights),
                schedules,
                schedules.stream().map(HeldSchedule::score).reduce(Score::plus).orElseThrow());
    }

    /** One pass over the antennas. */
    private final class Sweep {
        private final List<HeldSchedule> schedules;
        private final List<Vector3D> boresights;
        private final Turning turning;

        /** By instant: the channels as the antennas stand so far, and with those that have moved mute. */
        private ChannelVector[][] channels;

        private ChannelVector[][] meanwhile;

        Sweep(Valued start, Turning turning) {
            this.schedules = start.schedules();
            this.boresights = new ArrayList<>(start.boresights());
            this.turning = turning;
            this.channels = schedules.stream().map(HeldSchedule::channels).toArray(ChannelVector[][]::new);
            this.meanwhile = channels;
        }

        /** The longest step also tries jumps to some users' aims. */
        List<Vector3D> run(double step) {
            List<Link> served = schedules.stream()
                    .flatMap(schedule -> schedule.served().stream())
                    .toList();
            int aims = step < LONGEST ? 0 : Math.min(AIMS, served.size());
            for (int k = 0; k < boresights.size(); k++) {
                Cancellation.check();
                ToDoubleFunction<Vector3D> worth = worth(k);
                Vector3D best = boresights.get(k);
                double most = worth.applyAsDouble(best);
                for (int i = 0; i < aims; i++) {
                    Vector3D aim = served.get((k + i * served.size() / aims) % served.size())
                            .aim()
                            .get(k);
                    double value = worth.applyAsDouble(aim);
                    best = value > most ? aim : best;
                    most = Math.max(most, value);
                }
                best = CompassSearch.maximum(best, worth, mount::nearest, step * widthRad, step * widthRad / 2);
                if (!best.equals(boresights.get(k))) {
                    boresights.set(k, best);
                    channels = turned(channels, k, mount.orientation(best));
                    meanwhile = turning.mutes() ? turned(meanwhile, k, null) : meanwhile;
                }
            }
            return boresights;
        }

        /** An antenna that turns is mute, or else gives about half of what it is going to gain. */
        private ToDoubleFunction<Vector3D> worth(int k) {
            ToDoubleFunction<Vector3D> there = boresight -> value(turned(channels, k, mount.orientation(boresight)));

            if (Double.isInfinite(turning.lifeS())) {
                return there;
            }
            Vector3D from = turning.from().get(k);
            double staying = there.applyAsDouble(from);
            double silence = turning.mutes() ? Math.max(0, value(meanwhile) - value(turned(meanwhile, k, null))) : 0;
            return boresight -> {
                double gain = boresight.equals(from) ? 0 : there.applyAsDouble(boresight) - staying;
                double share = gain > 0 ? Math.min(1, turning.actuator().turnS(from, boresight) / turning.lifeS()) : 0;
                return gain - share * (turning.mutes() ? gain + silence : gain / 2);
            };
        }

        private ChannelVector[][] turned(ChannelVector[][] before, int k, @Nullable Orientation turned) {
            ChannelVector[][] after = new ChannelVector[before.length][];
            Arrays.setAll(after, t -> schedules.get(t).turned(before[t], k, turned));
            return after;
        }

        private double value(ChannelVector[][] trial) {
            return IntStream.range(0, trial.length)
                    .mapToDouble(t -> schedules.get(t).value(trial[t]))
                    .sum();
        }
    }
}
