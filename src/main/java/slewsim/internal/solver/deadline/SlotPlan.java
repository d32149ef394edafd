package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import slewsim.internal.workload.Portion;
import slewsim.internal.workload.server.JobState;
import slewsim.internal.workload.server.ServerForecast;
import slewsim.internal.workload.server.ServerState;

/**
 * What is sent in this frame. Each user has one slot, and the slots come in the users' order.
 *
 * <p>Bits are sent no sooner than the server needs them to stay busy. Until then they wait at their device, where a
 * more urgent task can still overtake them.
 */
final class SlotPlan {
    /** The server is given work for this many frames: the present one, and the next one until its slots have ended. */
    static final int FRAMES_OF_WORK = 2;

    /** Slots are this much longer than planned where there is room. A radio stops when it is done, so that is free. */
    private static final double LEAST_HEADROOM = 0.1;

    private record Part(Request request, double bits) {}

    private final Problem problem;
    private final List<Pace> paces;
    private final List<Part> parts;
    private final double[] slotS;

    /** {@code paces} allow for the energy that the CPUs take. */
    SlotPlan(Problem problem, List<Placement> placements, List<Pace> paces, double headroom) {
        this.problem = problem;
        this.paces = paces;
        this.parts = inTime(
                due(placements.stream().filter(placed -> placed.sentBits() > 0).toList()));
        this.slotS = withHeadroom(Math.max(headroom, LEAST_HEADROOM));
    }

    double slotS(int user) {
        return slotS[user];
    }

    List<Portion> portions(int user) {
        return parts.stream()
                .filter(part -> part.request().user() == user)
                .map(part -> new Portion(part.request().task(), part.bits()))
                .toList();
    }

    /** The parts that should go now, as far as the air and the energy reach. */
    private List<Part> due(List<Placement> sent) {
        double[] nextStartS = new double[sent.size()];
        double latestS = Double.POSITIVE_INFINITY;
        for (int i = sent.size() - 1; i >= 0; i--) {
            nextStartS[i] = latestS;
            latestS = Math.min(latestS, sent.get(i).serverStartS())
                    - sent.get(i).sentBits()
                            / sustainedBps(sent.get(i).request().user());
        }
        List<Part> due = new ArrayList<>();
        double[] usedS = new double[paces.size()];
        double airS = problem.airS();
        for (int i = 0; i < sent.size(); i++) {
            Request request = sent.get(i).request();
            int m = request.user();
            double roomBits =
                    paces.get(m).sentBps() * Math.min(airS, paces.get(m).longestSlotS() - usedS[m]);
            double bits = Math.min(roomBits, wantedBits(sent.get(i), nextStartS[i]));
            if (bits * 1e6 > paces.get(m).sentBps() * problem.frameS()
                    || (bits > 0 && bits == sent.get(i).sentBits())) {
                due.add(new Part(request, bits));
                usedS[m] += bits / paces.get(m).sentBps();
                airS -= bits / paces.get(m).sentBps();
            }
        }
        return due;
    }

    /** Enough to keep the server busy, and for the rest to be sent before the next task needs the air. A radio
     * that is slower than the server could not make up for a wait, so it sends all that it can. */
    private double wantedBits(Placement placed, double nextStartS) {
        int m = placed.request().user();
        if (problem.slowerThanServer(m, paces.get(m))) {
            return placed.sentBits();
        }
        double idleS = FRAMES_OF_WORK * problem.frameS() - placed.serverStartS();
        double feedingBits = idleS / problem.serverSPerBit(m);
        double laterS = Math.min(nextStartS, placed.serverStartS() + placed.sentBits() * problem.serverSPerBit(m))
                - FRAMES_OF_WORK * problem.frameS();
        double bits = Math.max(feedingBits, placed.sentBits() - sustainedBps(m) * Math.max(0, laterS));
        double sliverBits = placed.request().sliverBits();
        if (bits <= 0) {
            return 0;
        }
        return Math.max(bits, sliverBits) > placed.sentBits() - sliverBits
                ? placed.sentBits()
                : Math.max(bits, sliverBits);
    }

    private double sustainedBps(int user) {
        return problem.sustainedBps(paces.get(user));
    }

    /**
     * The parts that the server, by its true discipline, finishes in time in the order of the slots. A user whose part
     * would make another late sends no more in this frame.
     */
    private List<Part> inTime(List<Part> wanted) {
        List<Part> kept = new ArrayList<>(wanted);
        int checked = 0;
        while (checked < kept.size() && !meetsDeadlines(kept, lengthsS(kept))) {
            checked = firstLate(kept, checked);
            int user = kept.get(checked).request().user();
            kept.subList(checked, kept.size()).removeIf(part -> part.request().user() == user);
        }
        return kept;
    }

    /** By bisection, given that so many of the first parts are in time and that all of them are not. */
    private int firstLate(List<Part> some, int inTime) {
        int low = inTime;
        int high = some.size();
        while (high - low > 1) {
            List<Part> first = some.subList(0, (low + high) / 2);
            if (meetsDeadlines(first, lengthsS(first))) {
                low = first.size();
            } else {
                high = first.size();
            }
        }
        return low;
    }

    private double[] withHeadroom(double headroom) {
        double[] exactS = lengthsS(parts);
        double totalS = Arrays.stream(exactS).sum();
        for (double share : new double[] {headroom, headroom / 4}) {
            double factor = Math.min(1 + share, problem.airS() / totalS);
            double[] longerS = new double[exactS.length];
            Arrays.setAll(longerS, m -> Math.min(paces.get(m).longestSlotS(), factor * exactS[m]));
            if (!parts.isEmpty() && meetsDeadlines(parts, longerS)) {
                return longerS;
            }
        }
        return exactS;
    }

    private double[] lengthsS(List<Part> some) {
        double[] lengthsS = new double[paces.size()];
        some.forEach(part -> lengthsS[part.request().user()] +=
                part.bits() / paces.get(part.request().user()).sentBps());
        return lengthsS;
    }

    /** Whether these parts are in time and make no queued job late, if each user takes the whole of its slot. */
    private boolean meetsDeadlines(List<Part> some, double[] slotsS) {
        ServerState server = problem.server();
        double[] exactS = lengthsS(some);
        List<JobState> jobs = new ArrayList<>(server.jobs());
        double atS = server.timeS() + problem.frameS() - problem.airS();
        for (Part part : some.stream()
                .sorted(Comparator.comparingInt(part -> part.request().user()))
                .toList()) {
            int m = part.request().user();
            atS += part.bits() / paces.get(m).sentBps() * slotsS[m] / exactS[m];
            jobs.add(new JobState(
                    atS,
                    part.bits() * problem.senders().get(m).device().cyclesPerBit(),
                    server.timeS() + part.request().dueS()));
        }
        long late = late(jobs);
        return late == 0 || late <= late(jobs.subList(0, server.jobs().size()));
    }

    private long late(List<JobState> jobs) {
        return Arrays.stream(ServerForecast.doneS(
                        problem.server().spec(), jobs, problem.server().timeS()))
                .filter(Double::isInfinite)
                .count();
    }
}
