package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.solver.group.Column.Timed;

/**
 * Looks for groups that are worth more than their air time at a {@link MasterProblem}'s prices. A group is worth its
 * members' bits, less their energy. It grows greedily from a first member, and its powers are then tuned one by one.
 */
final class GroupSearch {
    /** Up to this many users, each may start a group, and if none is worth enough, every exchange of one member is tried. */
    static final int FEW = 8;

    private static final double[] POWER_STEPS = {0.5, 1.5};
    private static final int MOST_POWER_STEPS = 8;

    /** A group, and what it is worth. */
    private record Priced(Column column, double worth) {}

    private final GroupProblem problem;
    private final GroupChannels channels;
    private final GroupSinr sinr;
    private final double[] snrPerWatt;
    private final double[] mostW;

    // By user, for all of the air time: the price of a nat of its rate, and of a watt; its best power alone, and its
    // worth then.
    private final double[] natPrices;
    private final double[] wattPrices;
    private final double[] aloneW;
    private final double[] aloneWorth;
    private List<Integer> ranked = List.of();

    /** {@code mostW} bounds each user's power, since energy may have no price yet. */
    GroupSearch(GroupProblem problem, GroupChannels channels, GroupSinr sinr, double[] snrPerWatt, double[] mostW) {
        this.problem = problem;
        this.channels = channels;
        this.sinr = sinr;
        this.snrPerWatt = snrPerWatt;
        this.mostW = mostW;
        this.natPrices = new double[mostW.length];
        this.wattPrices = new double[mostW.length];
        this.aloneW = new double[mostW.length];
        this.aloneWorth = new double[mostW.length];
    }

    /** New groups that are worth the share {@code gain} more than their air time, and running ones at powers that gain a tenth of that. */
    List<Column> improving(MasterProblem master, List<Timed> running, List<Integer> cohort, double airS, double gain) {
        price(master, cohort, airS);
        double airPrice = master.airPrice();
        boolean few = cohort.size() <= FEW;
        List<Column> found = above(airPrice * (1 + gain), few, false);
        Stream<Column> retuned = running.stream()
                .map(group -> tuned(priced(group.column())))
                .filter(group -> group.worth() > airPrice * (1 + gain / 10))
                .map(Priced::column);
        return Stream.concat(
                        retuned, (found.isEmpty() && few ? above(airPrice * (1 + gain), few, true) : found).stream())
                .toList();
    }

    /** Takes the present prices for the users who share {@code airS}. */
    private void price(MasterProblem master, List<Integer> cohort, double airS) {
        Cancellation.check();
        ranked = new ArrayList<>();

        for (int m : cohort) {
            natPrices[m] = master.bitPrice(m) * problem.radio().bitsPerNat(problem.device(m)) * airS;
            wattPrices[m] = master.joulePrice(m) * airS;
            aloneW[m] = bestPowerW(m, snrPerWatt[m]);
            aloneWorth[m] = aloneW[m] > 0 ? worth(m, aloneW[m], snrPerWatt[m]) : 0;
            if (aloneWorth[m] > 0) {
                ranked.add(m);
            }
        }
        ranked.sort(Comparator.comparingDouble(m -> -aloneWorth[m]));
    }

    /** Groups that are each worth more than {@code enough}. Among many users, no two share a member. */
    private List<Column> above(double enough, boolean few, boolean exchanges) {
        List<Column> found = new ArrayList<>();
        List<Integer> free = new ArrayList<>(ranked);

        while (!free.isEmpty()) {
            int first = free.remove(0);
            Priced group = grown(priced(new int[] {first}, new double[] {aloneW[first]}), few ? ranked : free);
            group = exchanges ? exchanged(tuned(group)) : tuned(group);
            if (group.worth() > enough) {
                found.add(group.column());
            } else if (!few) {
                break;
            }
            IntStream.of(group.column().members()).boxed().forEach(free::remove);
        }
        return found;
    }

    /** A member adds no more to a large group than it did to a smaller one, so few candidates need a second look. */
    private Priced grown(Priced start, List<Integer> candidates) {
        double[] bounds = new double[candidates.size()];
        Arrays.setAll(bounds, c -> start.column().holds(candidates.get(c)) ? 0 : aloneWorth[candidates.get(c)]);
        Priced group = start;
        while (group.column().size() < problem.radio().streams()) {
            Priced best = group;
            int taken = -1;
            for (int c = 0; c < bounds.length; c++) {
                if (group.worth() + bounds[c] > best.worth() * (1 + GroupProblem.TIE)) {
                    Priced larger = with(group.column(), group.column().size(), candidates.get(c));
                    bounds[c] = larger.worth() - group.worth();
                    if (larger.worth() > best.worth()) {
                        best = larger;
                        taken = c;
                    }
                }
            }
            if (taken < 0) {
                break;
            }
            bounds[taken] = 0;
            group = best;
        }
        return group;
    }

    private Priced exchanged(Priced start) {
        Priced best = start;
        for (int i = 0; i < Math.min(best.column().size() + 1, problem.radio().streams()); i++) {
            for (int m : ranked) {
                Priced other = best.column().holds(m) ? best : tuned(with(best.column(), i, m));
                best = other.worth() > best.worth() ? other : best;
            }
        }
        return best;
    }

    /** Each member first takes the power that is best for itself, at the SINR that it meets. */
    private Priced tuned(Priced start) {
        Column column = start.column();
        double[] selfishW = new double[column.size()];
        for (int i = 0; i < selfishW.length; i++) {
            double powerW = bestPowerW(column.members()[i], column.perWatt()[i]);
            selfishW[i] = powerW > 0 ? powerW : column.powersW()[i];
        }
        Priced selfish = Arrays.equals(selfishW, column.powersW()) ? start : priced(column.withPowers(selfishW));
        return scaled(selfish.worth() > start.worth() ? selfish : start);
    }

    /**
     * Selfish powers ignore what they do to the others, so each is scaled for as long as the group gains. Most steps need no
     * trial: more power helps nobody else, and halving one helps the others less than halving all would.
     */
    private Priced scaled(Priced start) {
        Priced best = start;
        double relief = relief(best);
        for (int i = 0; i < start.column().size(); i++) {
            int m = start.column().members()[i];
            for (double factor : POWER_STEPS) {
                for (int step = 0; step < MOST_POWER_STEPS; step++) {
                    Column column = best.column();
                    double powerW = Math.min(mostW[m], factor * column.powersW()[i]);
                    double ownGain =
                            worth(m, powerW, column.perWatt()[i]) - worth(m, column.powersW()[i], column.perWatt()[i]);
                    if (!(ownGain + (factor < 1 ? relief : 0) > 0)) {
                        break;
                    }
                    double[] powersW = column.powersW().clone();
                    powersW[i] = powerW;
                    Priced scaled = priced(column.withPowers(powersW));
                    if (!(scaled.worth() > best.worth())) {
                        break;
                    }
                    best = scaled;
                }
            }
        }
        return best;
    }

    /** What a group's members would gain if each met half the others' power. */
    private double relief(Priced group) {
        return worth(group.column(), group.column().scaled(POWER_STEPS[0]).perWatt()) - group.worth();
    }

    /** With a user in the place of one member, or after them all. */
    private Priced with(Column column, int place, int user) {
        int[] members = Arrays.copyOf(column.members(), Math.max(column.size(), place + 1));
        double[] powersW = Arrays.copyOf(column.powersW(), members.length);
        members[place] = user;
        powersW[place] = aloneW[user];
        return priced(members, powersW);
    }

    private Priced priced(int[] members, double[] powersW) {
        return priced(new Column(sinr, members, channels.of(members), powersW));
    }

    private Priced priced(Column column) {
        return new Priced(column, worth(column, column.perWatt()));
    }

    private double worth(Column column, double[] perWatt) {
        double worth = 0;
        for (int i = 0; i < column.size(); i++) {
            worth += worth(column.members()[i], column.powersW()[i], perWatt[i]);
        }
        return worth;
    }

    private double worth(int m, double powerW, double perWatt) {
        return natPrices[m]
                        * Logarithm.ofOnePlus(
                                Math.min(powerW * perWatt, problem.radio().maxSnr()))
                - wattPrices[m] * (powerW + problem.device(m).circuitPowerW());
    }

    /** Water-filling, up to the power that reaches the highest rate. */
    private double bestPowerW(int m, double perWatt) {
        double highestW = Math.min(mostW[m], problem.radio().maxSnr() / perWatt);
        return natPrices[m] > 0 && perWatt > 0 ? Math.min(natPrices[m] / wattPrices[m] - 1 / perWatt, highestW) : 0;
    }
}
