package slewsim.internal.solver.pointing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Directions;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.DualDecomposition;
import slewsim.model.Device;
import slewsim.model.Share;

/**
 * Improves a static pointing whose antennas have to be turned there.
 *
 * <p>Two proposals ignore the motors: an ascent from the kept boresights, and an ascent after reassignments. Then antenna by
 * antenna, a proposed move is accepted if the bits over the plan's life, less those lost while turning, go up. Losses
 * are counted jointly, since the last antenna to fall silent costs far more than the first.
 *
 * <p>Some gains need many antennas at once, as when a power cap makes it best to serve one user alone. So a rival
 * pointing is found without regard to the kept one, and is taken if it is worth more, turning included.
 */
public final class Repointing {
    private static final double SETTLED = 1e-4;

    /** A pointing, how long each antenna gives nothing on its way there, and its weighted bits over its life. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Choice(Pointing pointing, double[] deadS, double worth) {
        boolean beats(Choice other, Goal goal) {
            double fault = goal.fault(pointing);
            double otherFault = goal.fault(other.pointing);
            return fault == otherFault ? worth - other.worth > Goal.TIE * Math.abs(worth) : fault < otherFault;
        }
    }

    private final Snapshot snapshot;
    private final List<Motor> motors;
    private final Turn.Model turns;
    private final double nowS;
    private final double frameS;

    /** For antennas that are in the state {@code motors} and would be commanded at {@code nowS}. */
    public Repointing(Snapshot snapshot, List<Motor> motors, Turn.Model turns, double nowS) {
        this.snapshot = snapshot;
        this.motors = motors;
        this.turns = turns;
        this.nowS = nowS;
        this.frameS = snapshot.allocator().frameS();
    }

    /**
     * The boresights to hold for the next {@code lifeS}, given those that would be held otherwise.
     *
     * @param wide whether to search for the rival, as it is anyway while minimums are missed that might be met
     */
    public List<Vector3D> improve(List<Vector3D> kept, double lifeS, boolean wide) {
        if (snapshot.users() == 0) {
            return kept;
        }
        Pointing now = Pointing.of(snapshot, kept);
        Goal goal = now.solution().feasible() ? Goal.FIT_MINIMUMS : Goal.of(snapshot);
        Pointing near = ScaAscent.from(now, goal, SETTLED);
        Pointing swept = AntennaReassignment.sweep(near, goal);
        // A second ascent from the same pointing gains very little, and is worth it only where gains are cheap.
        Pointing far = swept.equals(near) && !snapshot.isCosinePower() ? near : ScaAscent.from(swept, goal, SETTLED);
        Choice local = amended(choice(now, lifeS), List.of(far, near), goal, lifeS);

        boolean repairing =
                goal == Goal.FIT_MINIMUMS && !local.pointing().solution().feasible();
        Pointing rival = wide || repairing ? IteratedLocalSearch.survey(snapshot, goal) : allAtOneUser();
        // Coming nearer to minimums that stay unmet is not worth turning every antenna.
        if ((repairing && !rival.solution().feasible()) || !goal.prefers(rival, local.pointing(), SETTLED)) {
            return local.pointing().boresights();
        }
        Choice leap = amended(choice(rival, lifeS), List.of(local.pointing()), goal, lifeS);
        return (leap.beats(local, goal) ? leap : local).pointing().boresights();
    }

    /** Antenna by antenna, with the boresight of any proposal that makes the choice better. */
    private Choice amended(Choice start, List<Pointing> proposals, Goal goal, double lifeS) {
        Choice best = start;
        for (int k = 0; k < snapshot.antennas(); k++) {
            Vector3D tried = Vector3D.ZERO;
            for (Pointing proposal : proposals) {
                Vector3D boresight = proposal.boresight(k);
                if (!boresight.equals(tried)
                        && !Directions.same(boresight, best.pointing().boresight(k))) {
                    tried = boresight;
                    Pointing pointing = best.pointing().with(k, proposal);
                    double[] deadS = best.deadS().clone();
                    deadS[k] = deadS(k, boresight);
                    Choice next = new Choice(pointing, deadS, worth(pointing, deadS, lifeS));
                    best = next.beats(best, goal) ? next : best;
                }
            }
        }
        return best;
    }

    private Choice choice(Pointing pointing, double lifeS) {
        double[] deadS = new double[snapshot.antennas()];
        Arrays.setAll(deadS, k -> deadS(k, pointing.boresight(k)));
        return new Choice(pointing, deadS, worth(pointing, deadS, lifeS));
    }

    /** Weighted bits over a life, less what each user's slots lose until the last antenna counts. */
    private double worth(Pointing pointing, double[] deadS, double lifeS) {
        List<Integer> lastFirst = new ArrayList<>(deadS.length);
        for (int k = 0; k < deadS.length; k++) {
            if (deadS[k] > 0) {
                lastFirst.add(k);
            }
        }
        lastFirst.sort((one, other) -> Double.compare(deadS[other], deadS[one]));
        Radio radio = snapshot.receiveArray().radio();
        double lostBits = 0;
        for (int m = 0; m < snapshot.users(); m++) {
            Share share = pointing.solution().share(m);
            if (share.slotS() > 0 && !lastFirst.isEmpty()) {
                Device device = pointing.solution().subproblem(m).constants().device();
                double snrPerWatt = pointing.snrPerWatt(m);
                double withBps = radio.rateBps(device, share.powerW() * snrPerWatt);
                for (int k : lastFirst) {
                    snrPerWatt = Math.max(0, snrPerWatt - pointing.gain(k, m));
                    double withoutBps = radio.rateBps(device, share.powerW() * snrPerWatt);
                    lostBits += device.weight() * share.slotS() / frameS * deadS[k] * (withBps - withoutBps);
                    withBps = withoutBps;
                }
            }
        }
        return pointing.value() * lifeS / frameS - lostBits;
    }

    /** Every antenna at the user who would have the longest slot if turning were free. */
    private Pointing allAtOneUser() {
        DualDecomposition free = snapshot.allocator().solution(snapshot.dynamicGains(), Double.NaN);
        int user = IntStream.range(0, snapshot.users())
                .boxed()
                .max(Comparator.comparingDouble(m -> free.share(m).slotS()))
                .orElseThrow();
        return Pointing.of(snapshot, snapshot.links().get(user).aim());
    }

    private double deadS(int antenna, Vector3D target) {
        Motor motor = motors.get(antenna);
        double readyInS = Math.max(0, motor.commanded(nowS, target).readyAtS() - nowS);
        return readyInS == 0
                ? 0
                : turns.turn(motor.boresightAt(nowS), target, readyInS).deadS();
    }
}
