package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** The groups in the order in which they should run. */
    public Schedule schedule() {
        Result result = solve();
        return new Schedule(result.groups().stream().map(Timed::published).toList(), result.allocation());
    }

    Result solve() {
        List<Timed> singly = IntStream.range(0, users)
                .filter(this::isServed)
                .mapToObj(m -> new Timed(alone(m, share(m).powerW()), share(m).slotS()))
                .toList();
        if (!singly.isEmpty() && !IntStream.range(0, users).allMatch(m -> problem.clears(m, share(m).bits()))) {
            List<Timed> groups = grouped(singly);
            if (problem.score(result(groups).allocation()).beats(problem.score(tdma), GroupProblem.TIE)) {
                return result(retimed(channels.pointed(channels.ordered(groups))));
            }
        }
        return new Result(channels.pointed(channels.ordered(singly)), tdma, bitPrices);
    }

    /** Where the order of the groups has changed their channels, their lengths are found again, unless they serve a crowd. */
    private List<Timed> retimed(List<Timed> groups) {
        List<Integer> served =
                channels.dependsOnOrder() ? List.copyOf(problem.sent(groups).keySet()) : List.of();
        return served.isEmpty() || served.size() > 2 * cohortSize()
                ? groups
                : solve(
                        served,
                        problem.airS(),
                        groups.stream().map(Timed::column).toList(),
                        null);
    }

    private int cohortSize() {
        return COHORT * Math.max(COHORT, problem.radio().streams());
    }

    private List<Timed> grouped(List<Timed> singly) {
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
        return groups;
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
            List<Column> found = search == null ? List.of() : search.improving(master, groups, cohort, airS, gain);
            if (!master.offerSpeeds(airPrice * gain / 3) && found.isEmpty()) {
                break;
            }
            double before = master.objective();
            found.forEach(master::offer);
            if (round == 0) {
                // TDMA's prices give TDMA's powers, but in a group the same energy must last several times as long.
                found.forEach(column -> master.offer(column.scaled(1.0 / column.size())));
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
        Map<Integer, Share> sent = problem.sent(groups);
        ToDoubleFunction<Goal> mostBits = goal -> {
            Share own = sent.getOrDefault(goal.user(), GroupProblem.SILENT);
            Device device = goal.constants().device();
            double cpuHz = goal.constants().cpuHzFor(device.energyJ() - device.sendingJ(own.powerW(), own.slotS()));
            return own.bits() + device.localBits(cpuHz, problem.frameS());
        };
        double level = goals.stream()
                .filter(goal -> goal.levelBits() > 0)
                .mapToDouble(goal -> mostBits.applyAsDouble(goal) / goal.levelBits())
                .min()
                .orElse(0);
        return goals.stream()
                .map(goal -> {
                    double backlogBits = goal.constants().backlogBits();
                    if (goal.floorBits() > 0
                            && mostBits.applyAsDouble(goal) < goal.floorBits() * (1 - GroupProblem.TIE)) {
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
        Map<List<Integer>, List<Timed>> alike = groups.stream()
                .collect(Collectors.groupingBy(
                        group -> IntStream.of(group.column().members()).boxed().toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .flatMap(own -> (own.size() > 1 ? mean(own) : own).stream())
                .toList();
    }

    private List<Timed> mean(List<Timed> alike) {
        Map<Integer, Share> apart = problem.sent(alike);
        Column first = alike.get(0).column();
        Share[] own = IntStream.of(first.members()).mapToObj(apart::get).toArray(Share[]::new);
        Column mean = first.withPowers(Stream.of(own).mapToDouble(Share::powerW).toArray());
        boolean loses = IntStream.range(0, own.length)
                .anyMatch(i -> own[i].slotS() * problem.rateBps(mean, i) < (1 - GroupProblem.TIE / 10) * own[i].bits());
        return loses ? alike : List.of(new Timed(mean, own[0].slotS()));
    }

    /** Each CPU gets the energy that is left, and spare air time stretches the groups towards the users' headroom. */
    private Result result(List<Timed> groups) {
        Map<Integer, Share> sent = problem.sent(groups);
        double stretch = Math.min(
                1 + problem.users().get(0).headroom(),
                problem.airS() / groups.stream().mapToDouble(Timed::lengthS).sum());
        double[] cpuHz = new double[users];
        for (int m = 0; m < users; m++) {
            Share own = sent.getOrDefault(m, GroupProblem.SILENT);
            Device device = problem.device(m);
            double neededHz =
                    Math.max(0, constants[m].backlogBits() - own.bits()) / device.localBits(1, problem.frameS());
            cpuHz[m] = Math.min(
                    neededHz, constants[m].cpuHzFor(device.energyJ() - device.sendingJ(own.powerW(), own.slotS())));
            double spareJ = device.energyJ() - device.computingJ(cpuHz[m], problem.frameS());
            stretch =
                    own.slotS() > 0 ? Math.min(stretch, spareJ / device.sendingJ(own.powerW(), own.slotS())) : stretch;
        }
        List<Share> shares = new ArrayList<>();
        for (int m = 0; m < users; m++) {
            Share own = sent.getOrDefault(m, GroupProblem.SILENT);
            double bits = stretch * own.bits() + problem.device(m).localBits(cpuHz[m], problem.frameS());
            shares.add(new Share(
                    stretch * own.slotS(), own.powerW(), cpuHz[m], Math.min(constants[m].backlogBits(), bits)));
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
        return new Column(sinr, members, channels.of(members), new double[] {powerW});
    }

    private boolean isServed(int user) {
        return share(user).slotS() * share(user).powerW() > 0;
    }

    private Share share(int user) {
        return tdma.shares().get(user);
    }
}
