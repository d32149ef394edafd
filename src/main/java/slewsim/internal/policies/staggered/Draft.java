package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Rota;
import slewsim.internal.policies.planning.Worth;
import slewsim.policy.Command;

/** A rota for each frame of the horizon, a timetable for each antenna, and the bits that they carry together. */
final class Draft {
    /** The share of γ that a refit holds back from a user who gets just enough, since the timetables will change. */
    private static final double RESERVE = 0.2;

    private final Horizon horizon;
    private final List<Rota> rotas;
    private final List<Timetable> timetables;
    private final List<Airing> airings;

    /** By frame and user, local bits included. */
    private final double[][] bits;

    private Draft(Horizon horizon, List<Rota> rotas, List<Timetable> timetables) {
        this.horizon = horizon;
        this.rotas = rotas;
        this.timetables = timetables;
        this.airings = Airing.of(rotas);
        this.bits = new double[rotas.size()][horizon.frame(0).users().size()];
        for (int f = 0; f < rotas.size(); f++) {
            Arrays.setAll(bits[f], rotas.get(f)::localBits);
        }
        Coverage coverage = new Coverage(horizon, airings, timetables);
        for (int cell = 0; cell < coverage.cells(); cell++) {
            Airing airing = coverage.airing(cell);
            if (airing != null) {
                bits[airing.frame()][airing.index()] +=
                        coverage.lengthS(cell) * airing.rateBps(coverage.snrPerWatt(cell));
            }
        }
    }

    /** The static pointing, with its slots in the horizon's order. */
    static Draft atHome(Horizon horizon) {
        return new Draft(
                horizon,
                thereAndBack(horizon, horizon.order(), horizon::gainsAtHome),
                IntStream.range(0, horizon.antennas())
                        .mapToObj(k -> Timetable.homeward(horizon.aims(k)))
                        .toList());
    }

    /** The slots that these users would get if turning were free, and no timetables yet. */
    static Draft aimed(Horizon horizon, List<Integer> order) {
        return new Draft(
                horizon,
                thereAndBack(horizon, order, f -> Rota.aimedGains(horizon.frame(f))),
                Collections.nCopies(horizon.antennas(), Timetable.NONE));
    }

    /** This frame's rota. */
    Rota rota() {
        return rotas.get(0);
    }

    /** This frame's commands. */
    List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (int k = 0; k < timetables.size(); k++) {
            for (Timetable.Stay stay : timetables.get(k).stays()) {
                if (stay.commandS() < horizon.frameS()) {
                    commands.add(new Command(k, stay.commandS(), horizon.aims(k).target(stay.aim())));
                }
            }
        }
        return commands;
    }

    /** Over the whole horizon. Only this frame's minimums count: the next frame will get a plan of its own. */
    Worth worth() {
        return worthIn(0).plus(later().weightedBits());
    }

    /** What the next frame brings, less the cost of coming home late. */
    Worth later() {
        double lostBits = 0;
        for (int k = 0; k < timetables.size(); k++) {
            lostBits += horizon.homeBps(k) * FastMath.max(0, timetables.get(k).lastArrivalS() - horizon.endS());
        }
        return worthIn(1).plus(-lostBits);
    }

    /** With each antenna in turn given its best timetable for these rotas, while the others keep theirs. */
    Draft rerouted() {
        List<Timetable> routed = new ArrayList<>(timetables);
        for (int k = 0; k < routed.size(); k++) {
            routed.set(k, Timetable.NONE);
            Coverage others = new Coverage(horizon, airings, routed);
            routed.set(k, Router.best(horizon.aims(k), Earnings.of(horizon, k, others)));
        }
        return new Draft(horizon, rotas, routed);
    }

    /** With each frame allocated anew, in the same order, for the γ that each user gets in effect. */
    Draft refitted() {
        List<Rota> fitted = new ArrayList<>();
        for (int f = 0; f < rotas.size(); f++) {
            Rota rota = rotas.get(f);
            double[] snrPerWatt = new double[bits[f].length];
            for (int m : rota.order()) {
                snrPerWatt[m] =
                        rota.effectiveGain(m, bits[f][m]) * (Promises.getsJustEnough(rota, m) ? 1 - RESERVE : 1);
            }
            fitted.add(Rota.backToBack(rota.seen(), rota.order(), snrPerWatt));
        }
        return new Draft(horizon, fitted, timetables);
    }

    private Worth worthIn(int frame) {
        return Worth.of(horizon.frame(frame).users(), bits[frame]);
    }

    private static List<Rota> thereAndBack(Horizon horizon, List<Integer> order, IntFunction<double[]> gains) {
        return List.of(
                Rota.backToBack(horizon.frame(0), order, gains.apply(0)),
                Rota.backToBack(horizon.frame(1), Itinerary.reversed(order), gains.apply(1)));
    }
}
