package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;

/**
 * Points for the long-run objective, on mean channels, over a horizon of several turns.
 *
 * <p>Each antenna in turn plans its best path while the others keep theirs, and only the first move is carried out.
 * Holding a spread pointing, moving one antenna while the rest serve, and following a user are all such paths. A path
 * ends where users tend to be, so a move is made only if it is expected to beat standing there.
 */
public final class LongRunPointing {
    /** Decisions come this many times in a long turn, or while users cross half a beam, but once a frame at most. */
    private static final double DECISIONS = 4;

    private static final double MOST_DECISIONS = 32;

    private final Forecasting forecasting;
    private final List<List<Stay>> paths = new ArrayList<>();
    private double decidedS = Double.NEGATIVE_INFINITY;
    private long decisions;

    /** {@code extrapolates} says whether users are expected to keep their velocity, or their position. */
    public LongRunPointing(boolean extrapolates) {
        this.forecasting = new Forecasting(extrapolates);
    }

    /** Takes in a frame in which nothing is to be decided. */
    public void observe(Observation seen) {
        forecasting.observe(seen);
    }

    /**
     * Takes in a frame, and decides anew if that is due.
     *
     * @param motionS how long users take to cross half a beam
     * @return each antenna's target, to be commanded after the planning delay; empty if no decision was due
     */
    public Optional<List<Vector3D>> decide(Observation seen, double motionS) {
        forecasting.observe(seen);
        double turnS = Scales.turnS(seen.hardware());
        double wantedS = FastMath.max(turnS / MOST_DECISIONS, FastMath.min(turnS, motionS) / DECISIONS);
        double epochS = seen.frameS() * FastMath.max(1, FastMath.floor(wantedS / seen.frameS()));
        double elapsedS = seen.timeS() - decidedS;
        if (elapsedS < epochS - seen.frameS() / 2 || elapsedS <= seen.planningDelayS()) {
            return Optional.empty();
        }
        decidedS = seen.timeS();
        List<Antenna> antennas = seen.antennas();
        Outlook outlook = forecasting.outlook(seen, epochS, motionS);
        for (int k = 0; k < antennas.size(); k++) {
            resume(k, antennas.get(k), elapsedS);
            outlook.add(k, paths.get(k));
        }
        AntennaPlanner planner = new AntennaPlanner(
                seen, outlook, new Candidates(outlook, seen.hardware(), antennas.size(), decisions++), motionS);
        // The first antennas plan around the others' old paths, which at the start are none worth keeping.
        for (int pass = decisions == 1 ? 2 : 1; pass > 0; pass--) {
            for (int k = 0; k < antennas.size(); k++) {
                paths.set(k, planner.replan(k, antennas.get(k), paths.get(k)));
            }
        }
        return Optional.of(paths.stream().map(path -> path.get(0).boresight()).toList());
    }

    /** Brings an antenna's path up to now. If something else has moved the antenna meanwhile, it stays where it is. */
    private void resume(int index, Antenna antenna, double elapsedS) {
        List<Stay> standing = List.of(new Stay(antenna.target(), antenna.readyAtS(), Double.POSITIVE_INFINITY));
        if (index == paths.size()) {
            paths.add(standing);
        } else if (paths.get(index).get(0).boresight().distance(antenna.target()) > 1e-9) {
            paths.set(index, standing);
        } else {
            paths.set(
                    index,
                    paths.get(index).stream()
                            .map(stay -> stay.earlierBy(elapsedS))
                            .filter(stay -> stay.untilS() > 0)
                            .toList());
        }
    }
}
