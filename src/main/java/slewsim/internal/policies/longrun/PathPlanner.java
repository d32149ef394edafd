package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

    /** A move must gain what the best boresight earns in this share of its own time and a frame: the models are rough. */
    private static final double TOLL = 0.03;

    /** More is at stake for an antenna that is mute while it moves. */
    private static final double MUTE_TOLL = 0.05;

    private static final int MOST_AIMS = 20;

    /** In one decision, an antenna offers an exchange to this many others. */
    private static final int PARTNERS = 2;

    /** Values that differ by less than this many seconds of the objective are equal but for rounding. */
    private static final double TIE = 1e-9;

    private final Observation seen;
    private final Hardware hardware;
    private final List<Antenna> antennas;
    private final int middle;
    private final List<Step> steps;
    private final List<List<Stay>> before;
    private final BestFixedPointing survey;
    private final Turn.Model model;

    private final double costPerS;
    private final double freeS;
    private final long decision;

    /** What a second of each antenna's moves must gain, as of its latest search. */
    private final double[] tollsPerS;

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
     * @param before each antenna's path so far
     * @param freeS how much of a turn's dead time the slots can wait for
     * @param costPerS the share of the objective that a second of one antenna's turning costs
     * @param decision picks other users each time, where there are too many to try all
     */
    PathPlanner(
            Observation seen, List<Step> steps, List<List<Stay>> before, double freeS, double costPerS, long decision) {

        this.seen = seen;
        this.hardware = seen.hardware();
        this.antennas = seen.antennas();
        this.middle = antennas.size() / 2;
        this.steps = steps;
        this.before = before;
        this.tollsPerS = new double[before.size()];
        this.survey = SiteSurvey.of(seen).search(share -> {});
        this.model = Scales.turns(hardware);

        this.costPerS = costPerS;
        this.freeS = freeS;
        this.decision = decision;
        this.stepRad = Math.min(1, Scales.halfWidthRad(hardware)) / (2 << (int) (decision % 3));
        this.aims = aims();
        this.turns = new Turn[aims.size()][aims.size()];
    }

    /**
     * Each antenna's new path. One antenna after another answers the others' paths, which finds no gain that needs several
     * at once. So the same is tried from all of them at one aim, from a proposed pointing, and after slow ones have exchanged their targets.
     *
     * @param proposal a boresight for each antenna, or none
     */
    List<List<Stay>> plan(List<Vector3D> proposal) {
        List<List<Stay>> answered = replanned(before);
        List<List<Stay>> best = rallyingAim()
                .map(aim -> replanned(allStraightTo(k -> aim)))
                .filter(rallied -> value(rallied) > value(answered) + TIE)
                .orElse(answered);
        if (!proposal.isEmpty()) {
            List<List<Stay>> straight = allStraightTo(k -> hardware.reachable(proposal.get(k)));
            best = Collections.max(
                    List.of(best, straight, replanned(straight)), Comparator.comparingDouble(this::value));
        }
        List<List<Stay>> exchanged = Scales.turnS(hardware) > seen.frameS() ? exchanged(best) : best;
        return exchanged.equals(best) ? best : replanned(exchanged);
    }

    /** With the exchanges that pay, since each antenna has its own way to go and its own fading. Decisions take turns at the pairs. */
    private List<List<Stay>> exchanged(List<List<Stay>> start) {
        List<List<Stay>> best = start;
        double most = value(start);
        int distances = start.size() / 2;
        for (int i = 0; i < Math.min(PARTNERS, distances); i++) {
            int distance = 1 + (int) ((decision * PARTNERS + i) % distances);
            for (int one = 0; one < start.size(); one++) {
                int other = (one + distance) % start.size();
                List<List<Stay>> tried = new ArrayList<>(best);
                tried.set(one, straightTo(one, best.get(other).get(0).boresight()));
                tried.set(other, straightTo(other, best.get(one).get(0).boresight()));
                double value = value(tried);
                best = value > most + TIE ? tried : best;
                most = Math.max(most, value);
            }
        }
        return best;
    }

    private List<List<Stay>> replanned(List<List<Stay>> start) {
        steps.stream().map(Step::scene).filter(Objects::nonNull).forEach(Scene::clear);
        for (int k = 0; k < start.size(); k++) {
            add(k, start.get(k));
        }
        List<List<Stay>> paths = new ArrayList<>();
        for (int k = 0; k < start.size(); k++) {
            paths.add(replan(k));
        }
        return paths;
    }

    /** The aim at which all antennas together would gain most over what is planned, in the steps in which they would. */
    private Optional<Vector3D> rallyingAim() {
        double[] leads = new double[aims.size()];
        double[][] together = new double[before.size()][];
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Scene scene = step.scene();
            if (scene != null) {
                double planned = scene.value();
                for (int aim = 0; aim < leads.length; aim++) {
                    Arrays.fill(together, gains(aims.get(aim))[i]);
                    leads[aim] += step.trust() * step.lengthS() * Math.max(0, scene.valueWith(together) - planned);
                }
            }
        }
        double toll = Arrays.stream(tollsPerS).average().orElseThrow() * (Scales.turnS(hardware) + seen.frameS());
        return IntStream.range(0, leads.length)
                .filter(aim -> leads[aim] > toll)
                .boxed()
                .max(Comparator.comparingDouble(aim -> leads[aim]))
                .map(aims::get);
    }

    /** The expected objective over the steps, less the moves' costs. Antennas that are away together count as such. */
    private double value(List<List<Stay>> paths) {
        double value = 0;
        List<List<Stay>> serving = new ArrayList<>();
        for (int k = 0; k < paths.size(); k++) {
            List<Stay> stays = new ArrayList<>();
            stays.add(new Stay(
                    present(k), 0, opening(k, paths.get(k).get(0).boresight()).leadS()));
            for (Stay stay : paths.get(k)) {
                Stay last = stays.get(stays.size() - 1);
                if (!stay.boresight().equals(last.boresight())) {
                    value -= tollsPerS[k] * seen.frameS()
                            + (tollsPerS[k] + costPerS) * hardware.turnS(last.boresight(), stay.boresight());
                }
                stays.add(new Stay(stay.boresight(), Math.max(last.untilS(), stay.fromS() - freeS), stay.untilS()));
            }
            serving.add(stays);
            for (Stay stay : stays) {
                double usual = survey.worth(k, stay.boresight());
                for (Step step : steps) {
                    value += usual * (1 - step.trust()) * step.overlapS(stay.fromS(), stay.untilS());
                }
            }
        }
        for (int i = 0; i < steps.size(); i++) {
            value += forecastValue(i, serving);
        }
        return value;
    }

    private double forecastValue(int index, List<List<Stay>> serving) {
        Step step = steps.get(index);
        Scene scene = step.scene();
        double value = 0;
        for (double fromS = step.fromS(); scene != null && fromS < step.untilS(); ) {
            double untilS = step.untilS();
            double[][] given = new double[serving.size()][0];
            for (int k = 0; k < given.length; k++) {
                for (Stay stay : serving.get(k)) {
                    if (stay.untilS() > fromS) {
                        boolean begun = stay.fromS() <= fromS;
                        given[k] = begun ? gains(stay.boresight())[index] : given[k];
                        untilS = Math.min(untilS, begun ? stay.untilS() : stay.fromS());
                        break;
                    }
                }
            }
            value += step.trust() * (untilS - fromS) * scene.valueWith(given);
            fromS = untilS;
        }
        return value;
    }

    private List<List<Stay>> allStraightTo(IntFunction<Vector3D> boresights) {
        return IntStream.range(0, before.size())
                .mapToObj(k -> straightTo(k, boresights.apply(k)))
                .toList();
    }

    private List<Stay> straightTo(int antenna, Vector3D boresight) {
        return List.of(new Stay(boresight, opening(antenna, boresight).arrivalS(), Double.POSITIVE_INFINITY));
    }

    /** Where an antenna was last sent to rest. */
    private Vector3D present(int antenna) {
        return before.get(antenna).get(0).boresight();
    }

    /** An antenna's move if it set off now. One that a timetable has borrowed is taken to be back. */
    private Turn opening(int index, Vector3D to) {
        Antenna antenna = antennas.get(index);
        if (antenna.target().distance(present(index)) > 1e-9) {
            return turn(present(index), to);
        }
        double readyS = antenna.commanded(seen.planningDelayS(), to).readyAtS();
        return model.turn(antenna.boresightAt(0), to, Math.max(0, readyS));
    }

    private Turn turn(Vector3D from, Vector3D to) {
        return model.turn(from, to, hardware.turnS(from, to));
    }

    /** An antenna will keep to these stays. */
    private void add(int antenna, List<Stay> stays) {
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

    /** An antenna's best path, which the others count on afterwards. */
    private List<Stay> replan(int index) {
        List<ToDoubleFunction<double[]>> worths = new ArrayList<>();
        for (Step step : steps) {
            worths.add(step.scene() == null ? none -> 0 : step.scene().takeOut(index));
        }
        Set<Vector3D> distinct = new LinkedHashSet<>(aims);
        distinct.add(hardware.reachable(survey.boresights().get(index)));
        distinct.add(present(index));
        before.get(index).stream().filter(stay -> stay.untilS() > 0).forEach(stay -> distinct.add(stay.boresight()));
        List<Vector3D> choices = new ArrayList<>(distinct);
        List<double[]> earnings = new ArrayList<>();
        choices.forEach(boresight -> earnings.add(earnings(index, boresight, worths)));
        List<Stay> path = search(index, choices, earnings);

        // The best boresight may lie between users, or a little way from the present one.
        Stay first = path.get(0);
        Vector3D better = hardware.reachable(CompassSearch.maximum(
                first.boresight(),
                trial -> earned(index, trial, first, worths),
                hardware::nearestInCap,
                stepRad,
                stepRad));
        if (!choices.contains(better)) {
            choices.add(better);
            earnings.add(earnings(index, better, worths));
            path = search(index, choices, earnings);
        }
        add(index, path);
        return path;
    }

    /** Aims at the users where they are expected. Those that no turn could reach in time are left out. */
    private List<Vector3D> aims() {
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

    private List<Stay> search(int antenna, List<Vector3D> choices, List<double[]> earnings) {
        @Nullable Turn[][] own = new Turn[choices.size()][choices.size()];
        PathSearch.Turns between = (from, to) -> {
            @Nullable Turn[][] kept = Math.max(from, to) < aims.size() ? turns : own;
            Turn turn = kept[from][to];
            if (turn == null) {
                turn = turn(choices.get(from), choices.get(to));
                kept[from][to] = turn;
                kept[to][from] = turn;
            }
            return turn;
        };
        double most = earnings.stream()
                .mapToDouble(byStep -> byStep[byStep.length - 1])
                .max()
                .orElseThrow();
        double tollPerS = (model.mutes() ? MUTE_TOLL : TOLL) * most;
        tollsPerS[antenna] = tollPerS;
        PathSearch.Costs costs = new PathSearch.Costs(tollPerS * seen.frameS(), tollPerS + costPerS, freeS);
        return new PathSearch(steps, earnings.toArray(double[][]::new), between, costs)
                .best(choices.indexOf(present(antenna)), to -> opening(antenna, choices.get(to))).stream()
                        .map(stay -> new Stay(choices.get(stay.choice()), stay.fromS(), stay.untilS()))
                        .toList();
    }

    /** What an antenna earns a second along a boresight, at each step. */
    private double[] earnings(int antenna, Vector3D boresight, List<ToDoubleFunction<double[]>> worths) {
        double usual = survey.worth(antenna, boresight);
        double[][] byStep = gains(boresight);
        double[] earnings = new double[steps.size()];
        for (int i = 0; i < earnings.length; i++) {
            earnings[i] = usual + steps.get(i).trust() * (worths.get(i).applyAsDouble(byStep[i]) - usual);
        }
        return earnings;
    }

    /** What a boresight would earn in place of a stay's. */
    private double earned(int antenna, Vector3D boresight, Stay stay, List<ToDoubleFunction<double[]>> worths) {
        double usual = survey.worth(antenna, boresight);
        double earned = 0;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            double overlapS = step.overlapS(stay.fromS(), stay.untilS());
            Scene scene = step.scene();
            earned += overlapS * (1 - step.trust()) * usual;
            if (scene != null && overlapS > 0) {
                earned += overlapS * step.trust() * worths.get(i).applyAsDouble(scene.gains(middle, boresight));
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
