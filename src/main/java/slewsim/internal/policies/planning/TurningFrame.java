package slewsim.internal.policies.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.policy.Antenna;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/**
 * Schedules a frame in which antennas set off for one pointing, or users cross their beams. Each user gets its slot where
 * its gain is best, and the allocation is made for the gain that it will have there. Under deadlines, the slots keep the
 * users' order.
 */
public final class TurningFrame {
    /** The gains are sampled in the middle of this many equal parts of the frame. */
    private static final int PARTS = 8;

    private static final int REFITS = 2;

    /** A user or an antenna that moves less than this share of half a beam in a frame changes no gain. */
    private static final double SLIGHT = 0.2;

    private final Observation seen;

    /** By user and part. */
    private final double[][] gains;

    private TurningFrame(Forecast forecast, MovingArray array, boolean[] crosses) {
        this.seen = forecast.seen();
        this.gains = new double[crosses.length][PARTS];
        @Nullable Vector3D[] before = {};
        for (int part = 0; part < PARTS; part++) {
            double atS = (part + 0.5) * seen.frameS() / PARTS;
            @Nullable Vector3D[] boresights = array.boresightsAt(atS);
            boolean rests = Arrays.equals(boresights, before);
            for (int m = 0; m < gains.length; m++) {
                gains[m][part] = rests && !crosses[m]
                        ? gains[m][part - 1]
                        : MovingArray.snrPerWatt(
                                crosses[m]
                                        ? forecast.userAt(m, atS)
                                        : seen.users().get(m),
                                boresights);
            }
            before = boresights;
        }
    }

    /** The slots and CPU speeds for antennas that set off for their targets at the frame's start. */
    public static Plan.Builder plan(String mode, Forecast forecast, List<Vector3D> targets) {
        return forecast.seen().hardware().streams() > 1
                ? GroupPlans.turning(mode, forecast, targets, () -> oneByOne(mode, forecast, targets))
                : oneByOne(mode, forecast, targets);
    }

    private static Plan.Builder oneByOne(String mode, Forecast forecast, List<Vector3D> targets) {
        Observation seen = forecast.seen();
        double slightRad = SLIGHT * Scales.halfWidthRad(seen.hardware());
        boolean[] crosses = new boolean[seen.users().size()];
        boolean varies = false;
        for (int m = 0; m < crosses.length; m++) {
            crosses[m] = forecast.sweptRad(m) > slightRad;
            varies |= crosses[m];
        }
        List<Antenna> antennas = seen.antennas();
        boolean turns = false;
        for (int k = 0; k < targets.size() && !varies; k++) {
            Antenna sent = antennas.get(k).commanded(0, targets.get(k));
            turns |= sent.readyAtS() > 0;
            varies = sent.readyAtS() > 0
                    && (seen.hardware().mutesWhileMoving()
                            || sent.boresightAt(0).distance(sent.target()) > slightRad);
        }
        List<Command> commands =
                Plan.builder(mode).commandAll(0, targets).build().commands();
        TdmaSchedule schedule = varies
                ? new TurningFrame(forecast, new MovingArray(seen, commands), crosses).schedule()
                : TdmaSchedule.holding(seen, targets);
        if (turns && !Urgency.counts(seen)) {
            schedule = ShortfallRepair.keep(
                    forecast,
                    schedule,
                    tried -> tried.serving(mode).commandAll(0, targets).build());
        }
        return schedule.serving(mode);
    }

    private TdmaSchedule schedule() {
        double[] snrPerWatt = new double[gains.length];
        Arrays.setAll(snrPerWatt, m -> meanGain(m, 0, seen.frameS()));
        List<Integer> order = IntStream.range(0, gains.length)
                .boxed()
                .sorted(Urgency.counts(seen) ? Comparator.naturalOrder() : Comparator.comparingDouble(this::bestTime))
                .toList();
        double[] waitsS = new double[order.size()];
        waitsS[0] = silentS();
        TdmaSchedule schedule = TdmaSchedule.waiting(seen, order, snrPerWatt, waitsS);
        for (int refit = 0; refit < REFITS; refit++) {
            for (SlotInterval slot : schedule.intervals()) {
                snrPerWatt[slot.user()] =
                        (snrPerWatt[slot.user()] + meanGain(slot.user(), slot.startS(), slot.endS())) / 2;
            }
            schedule = TdmaSchedule.waiting(seen, order, snrPerWatt, waitsS);
        }
        return schedule;
    }

    /** For how long from the frame's start no antenna listens. */
    private double silentS() {
        long silent = IntStream.range(0, PARTS)
                .takeWhile(part -> Arrays.stream(gains).allMatch(byPart -> byPart[part] == 0))
                .count();
        return silent * seen.frameS() / PARTS;
    }

    /** The centre of a user's gain over the parts. It is rounded, so that steady gains tie and keep their order. */
    private float bestTime(int user) {
        double sum = 0;
        double moment = 0;
        for (int part = 0; part < PARTS; part++) {
            sum += gains[user][part];
            moment += part * gains[user][part];
        }
        return sum == 0 ? 0 : (float) (moment / sum);
    }

    private double meanGain(int user, double fromS, double untilS) {
        double partS = seen.frameS() / PARTS;
        double sum = 0;
        for (int part = 0; part < PARTS; part++) {
            sum += gains[user][part]
                    * Math.max(0, Math.min(untilS, (part + 1) * partS) - Math.max(fromS, part * partS));
        }
        return sum / (untilS - fromS);
    }
}
