package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.solver.pointing.CompassSearch;
import slewsim.policy.Antenna;
import slewsim.policy.Hardware;
import slewsim.policy.Observation;

/** Plans one antenna's path, given what the others have planned. */
final class AntennaPlanner {
    /** A move must gain what the best boresight usually earns in this share of a long turn and a frame. */
    private static final double TOLL = 0.05;

    /** Users are slow if they take this many frames to cross half a beam. */
    private static final double SLOW_IN_FRAMES = 3;

    private final Outlook outlook;
    private final List<Situation> situations;
    private final Candidates candidates;
    private final Hardware hardware;
    private final double delayS;
    private final double halfWidthRad;
    private final double unitS;
    private final double freeS;

    /** In each situation, the worth of the boresight at which the present antenna had planned to end up. */
    private double[] settled = {};

    AntennaPlanner(Observation seen, Outlook outlook, Candidates candidates, double motionS) {
        this.outlook = outlook;
        this.situations = outlook.situations();
        this.candidates = candidates;
        this.hardware = seen.hardware();
        this.freeS = freeS(seen, motionS);
        this.delayS = seen.planningDelayS();
        this.halfWidthRad = FastMath.min(1, Scales.halfWidthRad(hardware));
        this.unitS = Scales.turnS(hardware) + seen.frameS();
    }

    /** The new path of an antenna that had planned {@code before}. The outlook counts on it afterwards. */
    List<Stay> replan(int index, Antenna antenna, List<Stay> before) {
        situations.forEach(situation -> situation.takeOut(index));
        Vector3D home = before.get(before.size() - 1).boresight();
        settled = situations.stream()
                .mapToDouble(situation -> situation.worth(home))
                .toArray();
        List<PathSearch.Choice> own = new ArrayList<>(List.of(choice(antenna, antenna.target())));
        before.stream()
                .map(Stay::boresight)
                .filter(boresight -> !boresight.equals(antenna.target()))
                .distinct()
                .forEach(boresight -> own.add(choice(antenna, boresight)));
        List<PathSearch.Choice> shared = IntStream.range(0, candidates.size())
                .mapToObj(c -> candidate(antenna, c))
                .toList();
        List<Stay> rough = search(own, shared);

        // The best boresight may lie between users, or a little way from the present one.
        int known = own.size();
        for (Stay stay : new LinkedHashSet<>(List.of(rough.get(0), rough.get(rough.size() - 1)))) {
            Vector3D better = CompassSearch.maximum(
                    stay.boresight(),
                    trial -> earned(trial, stay),
                    trial -> hardware.reachable(hardware.nearestInCap(trial)),
                    halfWidthRad / 2,
                    halfWidthRad / 4);
            if (!better.equals(stay.boresight())) {
                own.add(choice(antenna, better));
            }
        }
        List<Stay> path = own.size() == known ? rough : search(own, shared);
        outlook.add(index, path);
        return path;
    }

    private List<Stay> search(List<PathSearch.Choice> own, List<PathSearch.Choice> shared) {
        List<PathSearch.Choice> choices =
                Stream.concat(own.stream(), shared.stream()).toList();
        double[][] ownS = new double[own.size()][choices.size()];
        for (int a = 0; a < own.size(); a++) {
            Vector3D from = own.get(a).boresight();
            Arrays.setAll(ownS[a], b -> hardware.turnS(from, choices.get(b).boresight()));
        }
        int count = own.size();
        PathSearch.Turns turns = (from, to) -> from < count
                ? ownS[from][to]
                : to < count ? ownS[to][from] : candidates.turnS(from - count, to - count);
        int last = outlook.steps().size() - 1;
        double most = choices.stream()
                .mapToDouble(choice -> choice.earnings()[last])
                .max()
                .orElseThrow();
        return new PathSearch(outlook.steps(), choices, turns, freeS, TOLL * unitS * most).best();
    }

    /**
     * How much of a turn costs nothing. One of several antennas can turn while other users have their slots, unless users
     * move so fast that the slots' order is needed to catch them. And one
     * that receives on the move keeps a user for about the time that it takes to cross its beam.
     */
    private static double freeS(Observation seen, double motionS) {
        boolean others =
                seen.antennas().size() > 1 && seen.users().size() > 1 && motionS > SLOW_IN_FRAMES * seen.frameS();
        double othersS = others ? seen.frameS() / 2 : 0;
        return FastMath.max(othersS, seen.hardware().mutesWhileMoving() ? 0 : Scales.crossingS(seen.hardware()));
    }

    /** What a boresight would earn in place of a stay's. Only the situations that count for that stay are valued. */
    private double earned(Vector3D boresight, Stay stay) {
        double earned = 0;
        double usualS = 0;
        for (Outlook.Step step : outlook.steps()) {
            double overlapS = step.overlapS(stay.fromS(), stay.untilS());
            double expectedS = step.expected() == null ? 0 : overlapS * step.trust();
            earned += step.expected() == null || expectedS == 0
                    ? 0
                    : expectedS * step.expected().worth(boresight);
            usualS += overlapS - expectedS;
        }
        if (Double.isInfinite(stay.untilS())) {
            for (Situation usual : outlook.usual()) {
                earned += usualS / outlook.usual().size() * usual.worth(boresight);
            }
        }
        return earned;
    }

    private PathSearch.Choice choice(Antenna antenna, Vector3D boresight) {
        return choice(antenna, boresight, i -> situations.get(i).worth(boresight));
    }

    private PathSearch.Choice candidate(Antenna antenna, int candidate) {
        return choice(
                antenna, candidates.boresight(candidate), i -> situations.get(i).worth(candidates.gains(candidate, i)));
    }

    private PathSearch.Choice choice(Antenna antenna, Vector3D boresight, IntToDoubleFunction worthIn) {
        double[] worth = new double[situations.size()];
        Arrays.setAll(worth, worthIn);
        double readyS = FastMath.max(0, antenna.commanded(delayS, boresight).readyAtS());
        return new PathSearch.Choice(boresight, outlook.earnings(worth, settled), readyS);
    }
}
