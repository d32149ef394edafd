package slewsim.internal.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Motor;
import slewsim.internal.actuator.WhileMoving;
import slewsim.internal.geometry.Directions;
import slewsim.internal.radio.Radio;
import slewsim.model.Device;
import slewsim.model.Share;

/**
 * Improves a static pointing whose antennas have to be turned there.
 *
 * <p>Two proposals ignore the motors: a climb from the kept boresights, and a climb after hand-overs. Then antenna by
 * antenna, a proposed move is accepted if the bits over the plan's life, less those lost while turning, go up. Losses
 * are counted jointly, since the last antenna to fall silent costs far more than the first.
 */
public final class Repointing {
    private static final double SETTLED = 1e-4;

    /** An antenna's way to a boresight: when it will be ready, and what it adds to each user's γ until then. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Turn(double readyInS, double[] gains) {}

    private final Snapshot snapshot;
    private final List<Motor> motors;
    private final WhileMoving whileMoving;
    private final double nowS;
    private final double frameS;

    /** For antennas that are in the state {@code motors} and would be commanded at {@code nowS}. */
    public Repointing(Snapshot snapshot, List<Motor> motors, WhileMoving whileMoving, double nowS) {
        this.snapshot = snapshot;
        this.motors = motors;
        this.whileMoving = whileMoving;
        this.nowS = nowS;
        this.frameS = snapshot.allocator().frameS();
    }

    /** The boresights to hold for the next {@code lifeS}, given those that would be held otherwise. */
    public List<Vector3D> improve(List<Vector3D> kept, double lifeS) {
        Pointing now = Pointing.of(snapshot, kept);
        Goal goal = now.market().feasible() ? Goal.FIT_MINIMUMS : Goal.of(snapshot);
        Pointing near = Climb.from(now, goal, SETTLED);
        Pointing far = Climb.from(Handover.sweep(near, goal), goal, SETTLED);

        Turn[] turns = new Turn[kept.size()];
        Arrays.setAll(turns, k -> turn(k, kept.get(k)));
        double worth = worth(now, turns, lifeS);
        for (int k = 0; k < turns.length; k++) {
            for (Vector3D proposal : List.of(far.boresight(k), near.boresight(k))) {
                if (Directions.same(proposal, now.boresight(k))) {
                    continue;
                }
                Pointing next = now.with(k, proposal);
                Turn[] nextTurns = turns.clone();
                nextTurns[k] = turn(k, proposal);
                double nextWorth = worth(next, nextTurns, lifeS);
                if (goal.fault(next) == goal.fault(now) ? nextWorth > worth : goal.fault(next) < goal.fault(now)) {
                    now = next;
                    turns = nextTurns;
                    worth = nextWorth;
                }
            }
        }
        return now.boresights();
    }

    /** An antenna that receives while it turns is taken to have, all along, its gain of half-way. */
    private Turn turn(int antenna, Vector3D target) {
        Motor motor = motors.get(antenna).commanded(nowS, target);
        double readyInS = FastMath.max(0, motor.readyAtS() - nowS);
        return new Turn(
                readyInS,
                whileMoving == WhileMoving.MUTE
                        ? new double[snapshot.users()]
                        : snapshot.gains(antenna, motor.boresightAt(nowS + readyInS / 2)));
    }

    /** Weighted bits over {@code lifeS}, with the same slots in every frame, back to back in the users' order. */
    private double worth(Pointing pointing, Turn[] turns, double lifeS) {
        Integer[] lastFirst = IntStream.range(0, turns.length)
                .filter(k -> turns[k].readyInS() > 0)
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(lastFirst, Comparator.comparingDouble(k -> -turns[k].readyInS()));
        Radio radio = snapshot.budget().radio();
        double worth = pointing.value() * lifeS / frameS;
        double slotStartS = 0;
        for (int m = 0; m < snapshot.users(); m++) {
            Share share = pointing.market().share(m);
            Device device = pointing.market().bidder(m).terms().device();
            double snr = pointing.snrPerWatt(m);
            double fullBps = radio.rateBps(device, share.powerW() * snr);
            for (int i = 0; i < lastFirst.length; i++) {
                int k = lastFirst[i];
                snr = FastMath.max(0, snr - pointing.gain(k, m)) + turns[k].gains()[m];
                double sinceS = i + 1 < lastFirst.length ? turns[lastFirst[i + 1]].readyInS() : 0;
                double airS =
                        airS(turns[k].readyInS(), slotStartS, share.slotS()) - airS(sinceS, slotStartS, share.slotS());
                if (airS > 0) {
                    worth -= device.weight() * airS * (fullBps - radio.rateBps(device, share.powerW() * snr));
                }
            }
            slotStartS += share.slotS();
        }
        return worth;
    }

    /** The air time that a slot, repeated in every frame, has had {@code elapsedS} from now. */
    private double airS(double elapsedS, double slotStartS, double slotS) {
        double frames = Math.floor(elapsedS / frameS);
        return frames * slotS + FastMath.max(0, FastMath.min(slotS, elapsedS - frames * frameS - slotStartS));
    }
}
