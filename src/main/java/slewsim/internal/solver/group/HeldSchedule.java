package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.allocation.UserConstants;
import slewsim.internal.solver.group.Column.Timed;
import slewsim.internal.solver.group.GroupProblem.Score;
import slewsim.model.Device;

/**
 * One instant's schedule for a pointing, and what other pointings would be worth if its groups and powers stayed.
 *
 * <p>Each user's bits count at the scheduler's own price, so the slope is that of the true objective. They count less the more
 * they grow, since air time would then move to others.
 */
final class HeldSchedule {
    /** A user who gets nothing counts as getting this share of what it would with all antennas on it, in its share of the air. */
    private static final double LEAST_BITS = 1e-3;

    /** Where everyone counts, a user whose bits have no price still has this share of the mean say. */
    private static final double LEAST_SAY = 0.05;

    private final GroupProblem problem;
    private final List<Link> links;

    private final List<Timed> groups;
    private final int[] heard;
    private final ChannelVector[] channels;
    private final double[] otherBits;
    private final double[] bits;
    private final double[] say;
    private final Score score;

    /** {@code fair} asks for the geometric mean of the users' bits, with equal shares of the air, in place of the objective. */
    HeldSchedule(GroupProblem wanted, List<Link> links, MountedArray mounted, List<Vector3D> boresights, boolean fair) {
        GroupChannels.Held held = GroupChannels.Held.along(boresights, mounted, links);
        int users = links.size();
        this.links = links;
        this.channels = held.channels();
        this.problem = fair ? sharedEqually(wanted, channels) : wanted;

        GroupScheduler.Result result = new GroupScheduler(problem, held).solve();
        this.groups = new ArrayList<>(result.groups());
        this.otherBits = new double[users];
        this.bits = new double[users];
        this.say = new double[users];
        double logs = 0;
        for (int m = 0; m < users; m++) {
            Device device = wanted.device(m);
            double cpuHz = fair
                    ? UserConstants.of(wanted.users().get(m), wanted.radio(), wanted.frameS())
                            .soloCpuHz()
                    : result.allocation().shares().get(m).cpuHz();
            double leastBits = problem.maxMin()
                    ? LEAST_BITS * equalBits(wanted, m, links.get(m).aimedSnrPerWatt())
                    : 0;
            otherBits[m] = 1 + device.localBits(cpuHz, problem.frameS()) + leastBits;
            bits[m] = result.allocation().shares().get(m).bits() + (fair ? otherBits[m] : 1 + leastBits);
            say[m] = fair ? device.weight() : result.bitPrices()[m] * bits[m];
            logs += device.weight() * Logarithm.of(bits[m]);
            if (leastBits > 0
                    && result.allocation().shares().get(m).slotS() == 0
                    && wanted.users().get(m).backlogBits() > bits[m]) {
                // A user without a slot still draws the antennas.
                int[] alone = {m};
                double equalS = problem.airS() / users;
                double[] powerW = {wanted.powerW(m, equalS)};
                groups.add(new Timed(new Column(problem.sinr(), alone, held.of(alone), powerW), equalS));
            }
        }
        double said = Arrays.stream(say).sum() + Double.MIN_NORMAL;
        double mean = FastMath.exp(logs / said);
        this.score = fair ? new Score(0, mean, mean) : problem.score(result.allocation());
        Arrays.setAll(say, m -> score.value() * (say[m] / said + (wanted.maxMin() && !fair ? LEAST_SAY / users : 0)));
        this.heard = groups.stream()
                .flatMapToInt(group -> IntStream.of(group.column().members()))
                .distinct()
                .toArray();
    }

    Score score() {
        return score;
    }

    /** The links of those who transmit. */
    List<Link> served() {
        return IntStream.of(heard).mapToObj(links::get).toList();
    }

    /** Each user's channel along the pointing that it was made for. */
    ChannelVector[] channels() {
        return channels;
    }

    /** The channels after one mount has turned or, for null, gone mute. */
    ChannelVector[] turned(ChannelVector[] before, int mount, @Nullable Orientation turned) {
        ChannelVector[] after = before.clone();
        for (int m : heard) {
            after[m] = links.get(m).vector(before[m], mount, turned);
        }
        return after;
    }

    /** About how much the objective would change with other channels, but for a constant. */
    double value(ChannelVector[] others) {
        double[] got = otherBits.clone();
        for (Timed group : groups) {
            int[] members = group.column().members();
            ChannelVector[] own = new ChannelVector[members.length];
            Arrays.setAll(own, i -> others[members[i]]);
            Column column = group.column().withChannels(own);
            for (int i = 0; i < members.length; i++) {
                got[members[i]] += group.lengthS() * problem.rateBps(column, i);
            }
        }
        double value = 0;
        for (int m : heard) {
            value += say[m] * Logarithm.of(got[m] / bits[m]);
        }
        return value;
    }

    /** Proportional fairness gives each user its weight's share of the air, and so does max-min with these weights. */
    private static GroupProblem sharedEqually(GroupProblem wanted, ChannelVector[] channels) {
        List<Demand> users = IntStream.range(0, channels.length)
                .mapToObj(m -> {
                    Device device = wanted.device(m);
                    double weight = device.weight()
                            * equalBits(
                                    wanted,
                                    m,
                                    channels[m].snrPerWatt(wanted.radio().combining()));
                    return new Demand(device.withWeight(weight), Double.POSITIVE_INFINITY, 0)
                            .owed(0)
                            .limitedTo(device.energyJ(), true, false);
                })
                .toList();
        return new GroupProblem(users, wanted.radio(), wanted.frameS(), wanted.airS(), true, wanted.margin());
    }

    private static double equalBits(GroupProblem problem, int m, double snrPerWatt) {
        double equalS = problem.airS() / problem.users().size();
        return equalS * problem.rateBps(m, problem.powerW(m, equalS) * snrPerWatt);
    }
}
