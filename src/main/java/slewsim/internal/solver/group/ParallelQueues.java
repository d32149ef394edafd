package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.solver.deadline.DeadlineAllocator.Outcome;
import slewsim.internal.solver.group.Column.Timed;
import slewsim.model.Schedule;
import slewsim.model.Share;

/**
 * Several streams under deadlines, where the order of the slots matters: each stream is a TDMA queue of its own. It is a heuristic.
 *
 * <p>The users, most urgent first, join the queue in which they would finish soonest, so those whom the receiver cannot tell apart
 * wait for each other. Each queue is then allocated by itself, for the SINR that its users meet beside the others.
 */
public final class ParallelQueues {
    /** The queues are allocated again, up to so often, while a slot's rate falls short of the plan by more than this share. */
    private static final int MOST_ALLOCATIONS = 3;

    private static final double SHORTFALL = 0.03;

    /** Allocates one queue. */
    @FunctionalInterface
    public interface Queue {
        /** For some of the users, with the share of the server that is theirs. */
        Outcome allocate(List<Integer> users, double[] snrPerWatt, double serverShare);
    }

    /** The users of each queue, the γ that each can expect, and how long the slowest queue takes for all that is waiting. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Dealt(List<List<Integer>> queues, double[] perWatt, double makespanS) {}

    private final GroupProblem problem;
    private final GroupChannels channels;
    private final GroupSinr sinr;
    private final Queue queue;
    private final int users;
    private final double[] snrPerWatt;
    private final double[] usualW;

    /** The problem's users are in the order of their urgency. */
    public ParallelQueues(GroupProblem problem, GroupChannels channels, Queue queue) {
        this.problem = problem;
        this.channels = channels;
        this.sinr = problem.sinr();
        this.queue = queue;
        this.users = problem.users().size();
        this.snrPerWatt = new double[users];
        this.usualW = new double[users];
        for (int m = 0; m < users; m++) {
            snrPerWatt[m] =
                    channels.of(new int[] {m})[0].snrPerWatt(problem.radio().combining());
            usualW[m] = problem.powerW(m, problem.frameS());
        }
    }

    /** One queue, unless several clear the backlog sooner and have as many tasks in time. */
    public Schedule schedule() {
        List<Integer> everyone = IntStream.range(0, users).boxed().toList();
        Outcome tdma = queue.allocate(everyone, snrPerWatt, 1);
        Dealt best = dealt(1);
        for (int count = problem.radio().streams(); count > 1; count = (count + 1) / 2) {
            Dealt dealt = dealt(count);
            best = dealt.makespanS() < best.makespanS() * (1 - SHORTFALL) ? dealt : best;
        }
        return (best.queues().size() > 1
                        ? allocated(best.queues(), best.perWatt(), tdma.weightInTime())
                        : Optional.<Schedule>empty())
                .orElseGet(() -> schedule(groups(List.of(everyone), tdma.shares()), tdma.shares()));
    }

    private Schedule schedule(List<Timed> groups, List<Share> shares) {
        return new Schedule(groups.stream().map(Timed::published).toList(), problem.allocation(shares));
    }

    private Dealt dealt(int count) {
        List<Share> shares = new ArrayList<>();
        List<List<Integer>> queues =
                Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        double[] freeS = new double[count];
        int[] last = new int[count];
        for (int m = 0; m < users; m++) {
            double aloneS = neededS(m, snrPerWatt[m]);
            int best = 0;
            double soonestS = aloneS == 0 ? freeS[0] : Double.POSITIVE_INFINITY;
            for (int q = 0; q < count && aloneS > 0; q++) {
                double startS = freeS[q];
                int[] members = IntStream.concat(
                                IntStream.of(m),
                                IntStream.range(0, count)
                                        .filter(other -> freeS[other] > startS)
                                        .map(other -> last[other]))
                        .toArray();
                double[] powersW =
                        IntStream.of(members).mapToDouble(j -> usualW[j]).toArray();
                double doneS = startS + neededS(m, sinr.perWatt(channels.of(members), powersW)[0]);
                best = doneS < soonestS ? q : best;
                soonestS = Math.min(soonestS, doneS);
            }
            queues.get(best).add(m);
            shares.add(new Share(soonestS - freeS[best], usualW[m], 0, 0));
            last[best] = aloneS > 0 ? m : last[best];
            freeS[best] = soonestS;
        }
        List<List<Integer>> used = queues.stream().filter(own -> !own.isEmpty()).toList();
        double[] perWatt = used.size() > 1 ? met(groups(used, shares)) : snrPerWatt;
        ToDoubleFunction<List<Integer>> busyS =
                own -> own.stream().mapToDouble(m -> neededS(m, perWatt[m])).sum();
        return new Dealt(used, perWatt, used.stream().mapToDouble(busyS).max().orElse(0));
    }

    /** How long a user takes at an SINR per watt for its backlog, or for what a frame would carry if it were alone. */
    private double neededS(int m, double perWatt) {
        double bits = Math.min(
                problem.users().get(m).backlogBits(), problem.frameS() * problem.rateBps(m, usualW[m] * snrPerWatt[m]));
        return bits > 0 ? bits / problem.rateBps(m, usualW[m] * perWatt) : 0;
    }

    private Optional<Schedule> allocated(List<List<Integer>> queues, double[] perWatt, double leastWeight) {
        IntToDoubleFunction cycles = m -> problem.device(m).cyclesPerBit()
                        * neededS(m, snrPerWatt[m])
                        * problem.rateBps(m, usualW[m] * snrPerWatt[m])
                + 1;
        double allCycles = IntStream.range(0, users).mapToDouble(cycles).sum();
        for (int round = 1; ; round++) {
            Share[] shares = new Share[users];
            double weightInTime = 0;

            for (List<Integer> own : queues) {
                Outcome outcome = queue.allocate(
                        own,
                        perWatt,
                        own.stream().mapToDouble(cycles::applyAsDouble).sum() / allCycles);
                own.forEach(m -> shares[m] = outcome.shares().get(m));
                weightInTime += outcome.weightInTime();
            }
            List<Timed> groups = groups(queues, List.of(shares));
            double[] met = met(groups);
            boolean holds = IntStream.range(0, users)
                    .allMatch(m -> problem.rateBps(m, shares[m].powerW() * met[m])
                            >= (1 - SHORTFALL) * problem.rateBps(m, shares[m].powerW() * perWatt[m]));
            if (weightInTime < leastWeight * (1 - GroupProblem.TIE)) {
                return Optional.empty();
            }
            if (holds || round == MOST_ALLOCATIONS) {
                return Optional.of(schedule(groups, List.of(shares)));
            }
            Arrays.setAll(perWatt, m -> Math.min(perWatt[m], met[m]));
        }
    }

    /** The queues side by side, cut wherever a slot ends. The most urgent user is decoded last, when nothing disturbs it. */
    private List<Timed> groups(List<List<Integer>> queues, List<Share> shares) {
        List<NavigableMap<Double, Integer>> byEnd = new ArrayList<>();
        NavigableSet<Double> edgesS = new TreeSet<>();
        for (List<Integer> own : queues) {
            NavigableMap<Double, Integer> slots = new TreeMap<>();
            double endS = 0;
            for (int m : own) {
                if (shares.get(m).slotS() * shares.get(m).powerW() > 0) {
                    endS += shares.get(m).slotS();
                    slots.putIfAbsent(endS, m);
                }
            }
            byEnd.add(slots);
            edgesS.addAll(slots.keySet());
        }
        List<Timed> groups = new ArrayList<>();
        double startS = 0;
        for (double edgeS : edgesS) {
            int[] members = byEnd.stream()
                    .flatMap(slots -> Stream.ofNullable(slots.ceilingEntry(edgeS)))
                    .mapToInt(Map.Entry::getValue)
                    .sorted()
                    .toArray();
            double[] powersW = IntStream.of(members)
                    .mapToDouble(m -> shares.get(m).powerW())
                    .toArray();
            groups.add(new Timed(new Column(sinr, members, channels.of(members), powersW), edgeS - startS));
            startS = edgeS;
        }
        return channels.pointed(groups);
    }

    /** The steady SINR per watt that would carry each user as many bits as its groups do; γ for one who has none. */
    private double[] met(List<Timed> groups) {
        double[] nats = new double[users];
        for (Timed group : groups) {
            Column column = group.column();
            for (int i = 0; i < column.size(); i++) {
                nats[column.members()[i]] +=
                        group.lengthS() * Logarithm.ofOnePlus(column.powersW()[i] * column.perWatt()[i]);
            }
        }
        double[] perWatt = snrPerWatt.clone();
        problem.sent(groups).forEach((m, sent) -> perWatt[m] = FastMath.expm1(nats[m] / sent.slotS()) / sent.powerW());
        return perWatt;
    }
}
