package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.longrun.UserForecasts.Step;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.solver.pointing.CompassSearch;
import slewsim.internal.solver.pointing.Turn;
import slewsim.policy.Antenna;
import slewsim.policy.Hardware;
import slewsim.policy.Observation;
import slewsim.policy.User;

/** One decision: it plans each antenna's path, given what the others have planned. */
final class PathPlanner {
    /** A time for which an antenna is planned to serve along one boresight. An antenna's last stay has no end. */
    record Stay(Vector3D boresight, double fromS, double untilS) {
        Stay earlierBy(double elapsedS) {
            return new Stay(boresight, fromS - elapsedS, untilS - elapsedS);
        }
    }

    /** A move must gain what the best boresight earns in this share of a long turn and a frame: the models are rough. */
    private static final double TOLL = 0.03;

    /** More is at stake for an antenna that is mute while it moves. */
    private static final double MUTE_TOLL = 0.05;

    private static final int MOST_AIMS = 20;

    private final Observation seen;
    private final Hardware hardware;
    private final int middle;
    private final List<Step> steps;
    private final BestFixedPointing survey;
    private final Turn.Model model;
    private final double unitS;
    private final double costPerS;
    private final double freeS;

    /** By how much a boresight is refined. Decisions take turns at three sizes. */
    private final double stepRad;

    private final List<Vector3D> aims;

    /** By boresight and step, the middle antenna's gains, which stand for every antenna's. */
    private final Map<Vector3D, double[][]> gains = new HashMap<>();

    /** Between aims; null until needed. */
    private final @Nullable Turn[][] turns;

    /**
     * Picks the aims to choose from.
     *
     * @param freeS how much of a turn's dead time the slots can wait for
     * @param costPerS the share of the objective that a second of one antenna's turning costs
     * @param decision picks other users each time, where there are too many to try all
     */
    PathPlanner(Observation seen, List<Step> steps, double freeS, double costPerS, long decision) {
        this.seen = seen;
        this.hardware = seen.hardware();
        this.middle = seen.antennas().size() / 2;
        this.steps = steps;
        this.survey = ((SiteSurvey) seen.survey()).search(share -> {});
        this.model = Scales.turns(hardware);
        this.unitS = Scales.turnS(hardware) + seen.frameS();
        this.costPerS = costPerS;
        this.freeS = freeS;
        this.stepRad = Math.min(1, Scales.halfWidthRad(hardware)) / (2 << (int) (decision % 3));
        this.aims = aims(decision);
        this.turns = new Turn[aims.size()][aims.size()];
    }

    /** An antenna will keep to these stays. */
    void add(int antenna, List<Stay> stays) {
        for (Stay stay : stays) {
            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                double overlapS = step.overlapS(stay.fromS(), stay.untilS());
                if (step.scene() != null && overlapS > 0) {
                    step.scene().add(antenna, gains(stay.boresight())[i], overlapS / step.lengthS());
                }
            }
        }
    }

    /** The new path of an antenna that had planned {@code before}. The others count on it afterwards. */
    List<Stay> replan(int index, Antenna antenna, List<Stay> before) {
        steps.stream().map(Step::scene).filter(Objects::nonNull).forEach(scene -> scene.takeOut(index));
        Set<Vector3D> distinct = new LinkedHashSet<>(aims);

        distinct.add(hardware.reachable(survey.boresights().get(index)));
        Vector3D present = before.get(0).boresight();
        distinct.add(present);
        before.stream().filter(stay -> stay.untilS() > 0).forEach(stay -> distinct.add(stay.boresight()));
        List<Vector3D> choices = new ArrayList<>(distinct);
        List<double[]> earnings = new ArrayList<>();
        choices.forEach(boresight -> earnings.add(earnings(index, boresight)));
        List<Stay> path = search(antenna, present, choices, earnings);

        // The best boresight may lie between users, or a little way from the present one.
        Stay first = path.get(0);

        Vector3D better = hardware.reachable(CompassSearch.maximum(
                first.boresight(), trial -> earned(index, trial, first), hardware::nearestInCap, stepRad, stepRad));
        if (!choices.contains(better)) {
            choices.add(better);
            earnings.add(earnings(index, better));
            path = search(antenna, present, choices, earnings);
        }
        add(index, path);
        return path;
    }

    /** Aims at the users where they are expected. Those that no turn could reach in time are left out. */
    private List<Vector3D> aims(long decision) {
        DistinctBoresights found = new DistinctBoresights(hardware, MOST_AIMS);
        double soonestS =
                Math.min(Scales.turnS(hardware) / 2, steps.get(steps.size() - 1).untilS());
        for (Step step : steps) {
            List<User> users = step.scene() == null || step.untilS() < soonestS
                    ? List.of()
                    : step.scene().users();
            int start = (int) (decision * GoldenRatio.STEP % 1 * users.size());
            for (int m = 0; m < users.size() && !found.isFull(); m++) {
                found.offer(users.get((start + m) % users.size()).aim().get(middle));
            }
        }
        return found.list().stream().map(hardware::reachable).distinct().toList();
    }

    private List<Stay> search(Antenna antenna, Vector3D present, List<Vector3D> choices, List<double[]> earnings) {
        @Nullable Turn[][] own = new Turn[choices.size()][choices.size()];
        PathSearch.Turns between = (from, to) -> {
            @Nullable Turn[][] kept = Math.max(from, to) < aims.size() ? turns : own;
            Turn turn = kept[from][to];
            if (turn == null) {
                turn = model.turn(
                        choices.get(from), choices.get(to), hardware.turnS(choices.get(from), choices.get(to)));
                kept[from][to] = turn;
                kept[to][from] = turn;
            }
            return turn;
        };
        double most = earnings.stream()
                .mapToDouble(byStep -> byStep[byStep.length - 1])
                .max()
                .orElseThrow();
        int start = choices.indexOf(present);
        // An antenna that a timetable has borrowed is taken to be back.
        boolean lent = antenna.target().distance(present) > 1e-9;
        Vector3D now = antenna.boresightAt(0);
        return new PathSearch(
                        steps,
                        earnings.toArray(double[][]::new),
                        between,
                        new PathSearch.Costs((model.mutes() ? MUTE_TOLL : TOLL) * unitS * most, costPerS, freeS))
                        .best(
                                start,
                                to -> lent
                                        ? between.between(start, to)
                                        : model.turn(
                                                now,
                                                choices.get(to),
                                                Math.max(
                                                        0,
                                                        antenna.commanded(seen.planningDelayS(), choices.get(to))
                                                                .readyAtS())))
                        .stream()
                        .map(stay -> new Stay(choices.get(stay.choice()), stay.fromS(), stay.untilS()))
                        .toList();
    }

    /** What an antenna earns a second along a boresight, at each step. */
    private double[] earnings(int antenna, Vector3D boresight) {
        double usual = survey.worth(antenna, boresight);
        double[][] byStep = gains(boresight);
        double[] earnings = new double[steps.size()];
        for (int i = 0; i < earnings.length; i++) {
            Step step = steps.get(i);
            earnings[i] = step.scene() == null
                    ? usual
                    : usual + step.trust() * (step.scene().worth(byStep[i]) - usual);
        }
        return earnings;
    }

    /** What a boresight would earn in place of a stay's. */
    private double earned(int antenna, Vector3D boresight, Stay stay) {
        double usual = survey.worth(antenna, boresight);
        double earned = 0;
        for (Step step : steps) {
            double overlapS = step.overlapS(stay.fromS(), stay.untilS());
            Scene scene = step.scene();
            earned += overlapS * (1 - step.trust()) * usual;
            if (scene != null && overlapS > 0) {
                earned += overlapS * step.trust() * scene.worth(scene.gains(middle, boresight));
            }
        }
        return earned;
    }

    private double[][] gains(Vector3D boresight) {
        return gains.computeIfAbsent(
                boresight,
                first -> steps.stream()
                        .map(step -> step.scene() == null
                                ? new double[0]
                                : step.scene().gains(middle, boresight))
                        .toArray(double[][]::new));
    }
}
