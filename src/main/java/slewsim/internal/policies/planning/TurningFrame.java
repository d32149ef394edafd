package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.Scheduler;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.model.Schedule;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/**
 * Schedules a frame in which the {@link MovingArray} sets off for one pointing, or users cross their beams. Each user gets its
 * slot where its gain is best, unless the objective orders the slots, and the allocation is made for the gain that it will have there.
 */
public final class TurningFrame {
    /** The gains are sampled in the middle of this many equal parts of the frame. */
    private static final int PARTS = 8;

    private static final int REFITS = 2;

    /** A user or an antenna that moves less than this share of half a beam in a frame changes no gain. */
    private static final double SLIGHT = 0.2;

    private final String mode;
    private final Forecast forecast;
    private final Observation seen;
    private final List<Vector3D> targets;
    private final MovingArray array;
    private final double slightRad;

    private TurningFrame(String mode, Forecast forecast, List<Vector3D> targets) {
        this.mode = mode;
        this.forecast = forecast;
        this.seen = forecast.seen();
        this.targets = targets;
        this.array = new MovingArray(seen).send(0, targets);
        this.slightRad = SLIGHT * Scales.halfWidthRad(seen.hardware());
    }

    /** The slots and CPU speeds for antennas that set off for their targets at the frame's start. */
    public static Plan.Builder plan(String mode, Forecast forecast, List<Vector3D> targets) {
        TurningFrame frame = new TurningFrame(mode, forecast, targets);
        return forecast.seen().hardware().streams() > 1 ? frame.inGroups() : frame.oneByOne();
    }

    /**
     * The groups for the antennas as they will be half-way through the frame. Where some are mute meanwhile, the groups may also
     * wait for them, or give way to one user at a time.
     */
    private Plan.Builder inGroups() {
        Plan.Builder best = groupsFrom(0, seen.frameS() / 2);
        double readyAtS = array.antennas().stream()
                .mapToDouble(Antenna::readyAtS)
                .filter(atS -> atS < seen.frameS())
                .reduce(0, Math::max);
        if (seen.hardware().mutesWhileMoving() && readyAtS > 0) {
            for (Plan.Builder other : List.of(groupsFrom(readyAtS, readyAtS), oneByOne())) {
                best = forecast.prefers(commanded(other), commanded(best)) ? other : best;
            }
        }
        return best;
    }

    private Plan.Builder groupsFrom(double startS, double seenAtS) {
        Schedule schedule = seen.groups().schedule(array.listeningAt(seenAtS), seen.frameS() - startS);
        return Plan.builder(mode).serve(seen.users(), schedule, startS);
    }

    private Plan.Builder oneByOne() {
        boolean varies = IntStream.range(0, seen.users().size()).anyMatch(this::crosses)
                || array.antennas().stream().anyMatch(this::changesGain);
        TdmaSchedule schedule = varies ? fitted(gainsByPart()) : TdmaSchedule.holding(seen, targets);
        if (array.readyAtS() > 0 && !Scheduler.of(seen).ordersSlots()) {
            schedule = ShortfallRepair.keep(forecast, schedule, tried -> commanded(tried.serving(mode)));
        }
        return schedule.serving(mode);
    }

    private Plan commanded(Plan.Builder slots) {
        return slots.build().toBuilder().commandAll(0, targets).build();
    }

    private boolean crosses(int user) {
        return forecast.sweptRad(user) > slightRad;
    }

    private boolean changesGain(Antenna antenna) {
        return antenna.readyAtS() > 0
                && (seen.hardware().mutesWhileMoving()
                        || antenna.boresightAt(0).distance(antenna.target()) > slightRad);
    }

    /** By user and part. */
    private double[][] gainsByPart() {
        List<List<Vector3D>> listening = IntStream.range(0, PARTS)
                .mapToObj(part -> array.listeningAt(middleS(part)))
                .toList();
        double[][] gains = new double[seen.users().size()][PARTS];
        for (int m = 0; m < gains.length; m++) {
            boolean crosses = crosses(m);
            for (int part = 0; part < PARTS; part++) {
                gains[m][part] = !crosses && part > 0 && listening.get(part).equals(listening.get(part - 1))
                        ? gains[m][part - 1]
                        : MovingArray.snrPerWatt(
                                crosses
                                        ? forecast.userAt(m, middleS(part))
                                        : seen.users().get(m),
                                listening.get(part));
            }
        }
        return gains;
    }

    private double middleS(int part) {
        return (part + 0.5) * seen.frameS() / PARTS;
    }

    private TdmaSchedule fitted(double[][] gains) {
        double[] snrPerWatt = new double[gains.length];
        Arrays.setAll(snrPerWatt, m -> meanGain(gains[m], 0, seen.frameS()));
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, gains.length).boxed().toList());
        if (!Scheduler.of(seen).ordersSlots()) {
            order.sort(Comparator.comparingDouble(m -> bestTime(gains[m])));
        }
        long silentParts = IntStream.range(0, PARTS)
                .takeWhile(part -> Arrays.stream(gains).allMatch(byPart -> byPart[part] == 0))
                .count();
        double[] waitsS = new double[order.size()];
        waitsS[0] = silentParts * seen.frameS() / PARTS;
        TdmaSchedule schedule = TdmaSchedule.waiting(seen, order, snrPerWatt, waitsS);
        for (int refit = 0; refit < REFITS; refit++) {
            for (SlotInterval slot : schedule.intervals()) {
                snrPerWatt[slot.user()] =
                        (snrPerWatt[slot.user()] + meanGain(gains[slot.user()], slot.startS(), slot.endS())) / 2;
            }
            schedule = schedule.forGains(snrPerWatt);
        }
        return schedule;
    }

    /** The centre of a user's gain over the parts. It is rounded, so that steady gains tie and keep their order. */
    private static float bestTime(double[] byPart) {
        double sum = 0;
        double moment = 0;
        for (int part = 0; part < PARTS; part++) {
            sum += byPart[part];
            moment += part * byPart[part];
        }
        return sum == 0 ? 0 : (float) (moment / sum);
    }

    private double meanGain(double[] byPart, double fromS, double untilS) {
        double partS = seen.frameS() / PARTS;
        double sum = 0;
        for (int part = 0; part < PARTS; part++) {
            sum += byPart[part] * Math.max(0, Math.min(untilS, (part + 1) * partS) - Math.max(fromS, part * partS));
        }
        return sum / (untilS - fromS);
    }
}
