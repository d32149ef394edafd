package slewsim.internal.policies.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/**
 * Schedules a frame in which antennas turn, or users cross their beams. Each user gets its slot where its gain is
 * best, and the allocation is made for the gain that it will have there. Under deadlines, the slots keep the users' order.
 */
public final class TurningFrame {
    /** The gains are sampled in the middle of this many equal parts of the frame. */
    private static final int PARTS = 12;

    private static final int REFITS = 2;

    /** Users who cross less than this share of half a beam in a frame have one gain throughout. */
    private static final double SLIGHT = 0.2;

    private final Observation seen;

    /** By user and part. */
    private final double[][] gains;

    private TurningFrame(Forecast forecast, List<Antenna> antennas, int parts) {
        this.seen = forecast.seen();
        this.gains = new double[seen.users().size()][parts];
        double partS = seen.frameS() / parts;
        boolean mutes = seen.hardware().mutesWhileMoving();
        for (int part = 0; part < parts; part++) {
            double atS = (part + 0.5) * partS;
            List<Vector3D> boresights = antennas.stream()
                    .map(antenna -> mutes ? antenna.target() : antenna.boresightAt(atS))
                    .toList();
            for (int m = 0; m < gains.length; m++) {
                User user = parts == 1 ? seen.users().get(m) : forecast.userAt(m, atS);
                for (int k = 0; k < antennas.size(); k++) {
                    boolean ready = !mutes || antennas.get(k).readyAtS() <= part * partS;
                    gains[m][part] += ready ? user.snrPerWatt(k, boresights.get(k)) : 0;
                }
            }
        }
    }

    /**
     * The slots and CPU speeds for antennas that set off for their targets at the frame's start.
     *
     * @param motionS how long users take to cross half a beam
     */
    public static Plan.Builder plan(String mode, Forecast forecast, List<Vector3D> targets, double motionS) {
        List<Antenna> before = forecast.seen().antennas();
        List<Antenna> antennas = IntStream.range(0, targets.size())
                .mapToObj(k -> before.get(k).commanded(0, targets.get(k)))
                .toList();
        double frameS = forecast.seen().frameS();
        boolean mutes = forecast.seen().hardware().mutesWhileMoving();
        boolean turns = antennas.stream()
                .anyMatch(antenna -> antenna.readyAtS() > 0 && !(mutes && antenna.readyAtS() >= frameS));
        boolean varies = turns || (forecast.moves() && frameS > SLIGHT * motionS);
        return new TurningFrame(forecast, antennas, varies ? PARTS : 1).schedule(mode);
    }

    private Plan.Builder schedule(String mode) {
        double[] snrPerWatt = new double[gains.length];
        Arrays.setAll(snrPerWatt, m -> meanGain(m, 0, seen.frameS()));
        if (gains[0].length == 1) {
            return TdmaSchedule.listed(seen, snrPerWatt).serving(mode);
        }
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
        Plan.Builder plan = schedule.computing(mode);
        for (SlotInterval slot : schedule.intervals()) {
            write(plan, slot, schedule.share(slot.user()).powerW());
        }
        return plan;
    }

    /** A slot for each part that it touches, so that a planned rate is one that the link carries throughout. */
    private void write(Plan.Builder plan, SlotInterval slot, double powerW) {
        double[] byPart = gains[slot.user()];
        double fromS = slot.startS();
        for (int part = 0; part < byPart.length; part++) {
            boolean last = part + 1 == byPart.length;
            double untilS = last ? slot.endS() : FastMath.min(slot.endS(), (part + 1) * seen.frameS() / byPart.length);
            if (untilS > fromS && (last || untilS == slot.endS() || byPart[part + 1] != byPart[part])) {
                plan.slot(new Slot(seen.users().get(slot.user()).id(), fromS, untilS - fromS, powerW, byPart[part]));
                fromS = untilS;
            }
        }
    }

    /** For how long from the frame's start no antenna listens. */
    private double silentS() {
        int parts = gains[0].length;
        long silent = IntStream.range(0, parts)
                .takeWhile(part -> Arrays.stream(gains).allMatch(byPart -> byPart[part] == 0))
                .count();
        return silent * seen.frameS() / parts;
    }

    /** The centre of a user's gain over the parts. */
    private double bestTime(int user) {
        double sum = 0;
        double moment = 0;
        for (int part = 0; part < gains[user].length; part++) {
            sum += gains[user][part];
            moment += part * gains[user][part];
        }
        return sum == 0 ? 0 : moment / sum;
    }

    private double meanGain(int user, double fromS, double untilS) {
        double partS = seen.frameS() / gains[user].length;
        double sum = 0;
        for (int part = 0; part < gains[user].length; part++) {
            sum += gains[user][part]
                    * FastMath.max(0, FastMath.min(untilS, (part + 1) * partS) - FastMath.max(fromS, part * partS));
        }
        return sum / (untilS - fromS);
    }
}
