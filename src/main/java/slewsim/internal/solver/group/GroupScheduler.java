package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.solver.allocation.UserConstants;
import slewsim.internal.solver.group.Column.Timed;
import slewsim.internal.solver.group.MasterProblem.Goal;
import slewsim.model.Allocation;
import slewsim.model.Device;
import slewsim.model.Schedule;
import slewsim.model.Share;

/**
 * Chooses who transmits together, at which powers and for how long, by column generation. It is a heuristic.
 *
 * <p>Given some groups, their lengths are a linear programme ({@link MasterProblem}), whose prices tell a {@link GroupSearch}
 * which group to add. It starts from the exact TDMA allocation, so it never plans for less. A crowd is dealt into cohorts,
 * each of which keeps the air time that TDMA gave its users, so the cost is linear in the users.
 */
public final class GroupScheduler {
    /** A cohort has about this many users to serve for each stream, counting at least as many streams. */
    private static final int COHORT = 4;

    /** A further group must be worth this share more than its air time, over the users of its cohort; other powers, a tenth. */
    private static final double GAIN_A_USER = 2e-3;

    private static final int MOST_ROUNDS = 25;

    /**
     * The groups that run, and what they bring.
     *
     * @param bitPrices what a further bit of each user would be worth, in no particular unit
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Result(List<Timed> groups, Allocation allocation, double[] bitPrices) {}

    private final GroupProblem problem;
    private final GroupChannels channels;
    private final GroupSinr sinr;
    private final int users;
    private final UserConstants[] constants;
    private final double[] snrPerWatt;
    private final Allocation tdma;
    private final double[] bitPrices;

    public GroupScheduler(GroupProblem problem, GroupChannels channels) {
        this.problem = problem;
        this.channels = channels;
        this.sinr = problem.sinr();
        this.users = problem.users().size();
        this.constants = new UserConstants[users];
        this.snrPerWatt = new double[users];
        this.bitPrices = new double[users];
        for (int m = 0; m < users; m++) {
            constants[m] = UserConstants.of(problem.users().get(m), problem.radio(), problem.frameS());
            snrPerWatt[m] = alone(m, 1).perWatt()[0];
        }
        this.tdma = problem.tdma(snrPerWatt);
    }

    /** The groups in the order in which they should run. Where that changes their channels, their lengths are found again. */
    public Schedule schedule() {
        Result result = solve();
        List<Timed> ordered = channels.order(members(result.groups())).stream()
                .map(result.groups()::get)
                .toList();
        List<GroupChannels.Pointed> pointed = channels.during(members(ordered));
        IdentityHashMap<Column, List<Vector3D>> boresights = new IdentityHashMap<>();
        List<Timed> groups = new ArrayList<>();
        for (int g = 0; g < ordered.size(); g++) {
            Column planned = ordered.get(g).column();
            Column column = Column.of(planned.members(), pointed.get(g).channels(), planned.powersW(), sinr);
            boresights.put(column, pointed.get(g).boresights());
            groups.add(new Timed(column, ordered.get(g).lengthS()));
        }
        if (channels.dependsOnOrder()
                && groups.stream().anyMatch(group -> group.column().size() > 1)) {
            List<Integer> served = members(groups).stream()
                    .flatMapToInt(IntStream::of)
                    .distinct()
                    .boxed()
                    .toList();
            result = result(
                    served.size() > 2 * cohortSize()
                            ? groups
                            : solve(
                                    served,
                                    problem.airS(),
                                    groups.stream().map(Timed::column).toList(),
                                    null));
            groups = result.groups();
        }
        return new Schedule(
                groups.stream()
                        .map(group -> group.column()
                                .published(
                                        sinr, group.lengthS(), Objects.requireNonNull(boresights.get(group.column()))))
                        .toList(),
                result.allocation());
    }

    private static List<int[]> members(List<Timed> groups) {
        return groups.stream().map(group -> group.column().members()).toList();
    }

    private int cohortSize() {
        return COHORT * Math.max(COHORT, problem.radio().streams());
    }

    Result solve() {
        List<Timed> singly = IntStream.range(0, users)
                .filter(this::isServed)
                .mapToObj(m -> new Timed(alone(m, share(m).powerW()), share(m).slotS()))
                .toList();
        Result plain = new Result(singly, tdma, bitPrices);
        if (singly.isEmpty() || IntStream.range(0, users).allMatch(m -> problem.clears(m, share(m).bits()))) {
            return plain;
        }
        double[] mostW = new double[users];
        Arrays.setAll(mostW, m -> Math.max(share(m).powerW(), problem.powerW(m, problem.airS() / singly.size())));
        GroupSearch search = new GroupSearch(problem, channels, sinr, snrPerWatt, mostW);
        List<Timed> groups = new ArrayList<>();
        double usedS = singly.stream().mapToDouble(Timed::lengthS).sum();
        for (List<Integer> cohort : cohorts(singly.size())) {
            List<Column> known = singly.stream()
                    .map(Timed::column)
                    .filter(column -> cohort.contains(column.members()[0]))
                    .toList();
            double airS = problem.airS()
                    * cohort.stream().mapToDouble(m -> share(m).slotS()).sum()
                    / usedS;
            groups.addAll(merged(solve(cohort, airS, known, search)));
        }
        Result grouped = result(groups);
        return problem.score(grouped.allocation()).beats(problem.score(tdma), GroupProblem.TIE) ? grouped : plain;
    }

    /** Users whom TDMA serves come first, and then the best of the others. */
    private List<List<Integer>> cohorts(int served) {
        int streams = problem.radio().streams();
        int size = cohortSize();
        double[] promise = new double[users];
        Arrays.setAll(
                promise,
                m -> isServed(m)
                        ? Double.MAX_VALUE
                        : (problem.device(m).weight() + Double.MIN_NORMAL)
                                * problem.rateBps(m, snrPerWatt[m] * problem.powerW(m, problem.airS())));
        List<Integer> ranked = IntStream.range(0, users)
                .filter(m -> promise[m] > 0 && constants[m].backlogBits() > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(m -> -promise[m]).thenComparingDouble(m -> -snrPerWatt[m]))
                .toList();
        int count = Math.max(1, Math.round((float) Math.min(ranked.size(), streams * served) / size));
        return IntStream.range(0, count)
                .mapToObj(c -> IntStream.iterate(c, i -> i < ranked.size(), i -> i + count)
                        .limit(2L * size)
                        .mapToObj(ranked::get)
                        .toList())
                .toList();
    }

    /** Solves again for as long as a floor turns out to be beyond reach, or the level rises above a backlog. */
    private List<Timed> solve(List<Integer> cohort, double airS, List<Column> start, @Nullable GroupSearch search) {
        double level = problem.score(tdma).value();
        List<Goal> goals = cohort.stream().map(m -> goal(m, level)).toList();
        double weightedBits = 1
                + cohort.stream()
                        .mapToDouble(m -> problem.device(m).weight() * share(m).bits())
                        .sum();
        List<Column> known = new ArrayList<>(start);
        while (true) {
            MasterProblem master = new MasterProblem(problem, goals, airS, weightedBits);
            known.forEach(master::offer);
            for (int m : cohort) {
                master.offer(m, share(m).cpuHz());
            }
            List<Timed> groups = generate(master, cohort, airS, search);
            cohort.forEach(m -> bitPrices[m] = master.bitPrice(m));
            List<Goal> revised = revised(goals, groups);
            if (revised.equals(goals)) {
                return groups;
            }
            goals = revised;
            groups.stream()
                    .map(Timed::column)
                    .filter(column -> !known.contains(column))
                    .forEach(known::add);
        }
    }

    /** Under max-min, a user whose backlog TDMA clears below its level is owed that backlog, and does not hold the level down. */
    private Goal goal(int m, double level) {
        double bits = share(m).bits();
        double levelBits =
                problem.maxMin() && bits > 0 ? level * problem.device(m).weight() : 0;
        return levelBits > 0 && bits <= levelBits && problem.clears(m, bits)
                ? new Goal(m, constants[m], constants[m].backlogBits(), 0)
                : new Goal(m, constants[m], problem.users().get(m).minBits(), levelBits);
    }

    private List<Timed> generate(
            MasterProblem master, List<Integer> cohort, double airS, @Nullable GroupSearch search) {
        List<Timed> groups = master.solve();
        double gain = GAIN_A_USER * cohort.size();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double airPrice = master.airPrice();
            List<Column> found = new ArrayList<>();
            if (search != null) {
                search.price(master, cohort, airS);
                for (Timed group : groups) {
                    GroupSearch.Priced tuned = search.tuned(group.column());
                    if (tuned.worth() > airPrice * (1 + gain / 10)) {
                        found.add(tuned.column());
                    }
                }
                found.addAll(search.above(airPrice * (1 + gain)));
            }
            if (!master.offerSpeeds(airPrice * gain / 3) && found.isEmpty()) {
                break;
            }
            double before = master.objective();
            found.forEach(master::offer);
            if (round == 0 && search != null) {
                // TDMA's prices give TDMA's powers, but in a group the same energy must last several times as long.
                found.forEach(column -> master.offer(column.scaled(1.0 / column.size(), sinr)));
            }
            groups = master.solve();
            // Under max-min a round may gain nothing, until the next finds a group for the user who is then the worst.
            if (!problem.maxMin()
                    && cohort.size() > GroupSearch.FEW
                    && master.objective() - before < airPrice * gain / 3) {
                break;
            }
        }
        return groups;
    }

    private List<Goal> revised(List<Goal> goals, List<Timed> groups) {
        if (goals.stream()
                .allMatch(goal -> goal.floorBits() == 0
                        && Double.isInfinite(goal.constants().backlogBits()))) {
            return goals;
        }
        Sums sums = new Sums(groups);
        double level = goals.stream()
                .filter(goal -> goal.levelBits() > 0)
                .mapToDouble(goal -> sums.mostBits(goal.user()) / goal.levelBits())
                .min()
                .orElse(0);
        return goals.stream()
                .map(goal -> {
                    double backlogBits = goal.constants().backlogBits();
                    if (sums.mostBits(goal.user()) < goal.floorBits() * (1 - GroupProblem.TIE)) {
                        return new Goal(goal.user(), goal.constants(), 0, goal.levelBits());
                    }
                    return level * goal.levelBits() > backlogBits
                            ? new Goal(goal.user(), goal.constants(), backlogBits, 0)
                            : goal;
                })
                .toList();
    }

    /** Groups of the same members become one at their mean powers, unless that costs a member bits. */
    private List<Timed> merged(List<Timed> groups) {
        Map<List<Integer>, List<Timed>> alike = new LinkedHashMap<>();
        for (Timed group : groups) {
            List<Timed> own = alike.computeIfAbsent(
                    IntStream.of(group.column().members()).boxed().toList(), first -> new ArrayList<>());
            own.add(own.isEmpty() ? group : mergedInto(own, group));
        }
        return alike.values().stream().flatMap(List::stream).toList();
    }

    private Timed mergedInto(List<Timed> earlier, Timed group) {
        Timed last = earlier.get(earlier.size() - 1);
        double lengthS = last.lengthS() + group.lengthS();
        double share = group.lengthS() / lengthS;
        double[] powersW = new double[group.column().size()];
        Arrays.setAll(
                powersW,
                i -> (1 - share) * last.column().powersW()[i]
                        + share * group.column().powersW()[i]);
        Column mean = group.column().withPowers(powersW, sinr);
        if (IntStream.range(0, powersW.length)
                .anyMatch(i -> problem.rateBps(mean, i)
                        < (1 - GroupProblem.TIE / 10)
                                * ((1 - share) * problem.rateBps(last.column(), i)
                                        + share * problem.rateBps(group.column(), i)))) {
            return group;
        }
        earlier.remove(earlier.size() - 1);
        return new Timed(mean, lengthS);
    }

    /** Each CPU gets the energy that is left, and spare air time stretches the groups towards the users' headroom. */
    private Result result(List<Timed> groups) {
        Sums sums = new Sums(groups);
        double stretch = Math.min(
                1 + problem.users().get(0).headroom(),
                problem.airS() / groups.stream().mapToDouble(Timed::lengthS).sum());
        double[] cpuHz = new double[users];
        for (int m = 0; m < users; m++) {
            Device device = problem.device(m);
            double neededHz =
                    Math.max(0, constants[m].backlogBits() - sums.sentBits[m]) / device.localBits(1, problem.frameS());
            cpuHz[m] = Math.min(neededHz, constants[m].cpuHzFor(device.energyJ() - sums.sendingJ[m]));
            if (sums.sendingJ[m] > 0) {
                stretch = Math.min(
                        stretch, (device.energyJ() - device.computingJ(cpuHz[m], problem.frameS())) / sums.sendingJ[m]);
            }
        }
        List<Share> shares = new ArrayList<>();

        for (int m = 0; m < users; m++) {
            Device device = problem.device(m);
            double bits = Math.min(
                    constants[m].backlogBits(),
                    stretch * sums.sentBits[m] + device.localBits(cpuHz[m], problem.frameS()));
            double airS = sums.airS[m];
            shares.add(new Share(stretch * airS, airS > 0 ? sums.radiatedJ[m] / airS : 0, cpuHz[m], bits));
        }
        double factor = stretch;
        return new Result(
                groups.stream()
                        .map(group -> new Timed(group.column(), factor * group.lengthS()))
                        .toList(),
                problem.allocation(shares),
                bitPrices);
    }

    private Column alone(int user, double powerW) {
        int[] members = {user};
        return Column.of(members, channels.of(members), new double[] {powerW}, sinr);
    }

    private boolean isServed(int user) {
        return share(user).slotS() * share(user).powerW() > 0;
    }

    private Share share(int user) {
        return tdma.shares().get(user);
    }

    /** What each user does in some groups. */
    private final class Sums {
        final double[] airS = new double[users];
        final double[] radiatedJ = new double[users];
        final double[] sendingJ = new double[users];
        final double[] sentBits = new double[users];

        Sums(List<Timed> groups) {
            for (Timed group : groups) {
                Column column = group.column();
                for (int i = 0; i < column.size(); i++) {
                    int m = column.members()[i];
                    airS[m] += group.lengthS();
                    radiatedJ[m] += group.lengthS() * column.powersW()[i];
                    sendingJ[m] += problem.device(m).sendingJ(column.powersW()[i], group.lengthS());
                    sentBits[m] += group.lengthS() * problem.rateBps(column, i);
                }
            }
        }

        /** With the rest of its energy for its CPU. */
        double mostBits(int m) {
            Device device = problem.device(m);
            return sentBits[m]
                    + device.localBits(constants[m].cpuHzFor(device.energyJ() - sendingJ[m]), problem.frameS());
        }
    }
}
