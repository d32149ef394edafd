package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.internal.workload.server.Cores;

/**
 * Lays tasks one after another on each device's CPU, the air and the server's cores, over this frame and the next ones.
 * It assumes that the gains hold and that no other task comes.
 */
final class ListSchedule {
    /** How a task is divided. */
    enum Split {
        /** The device computes all that it can by the deadline. That leaves the most of what the users share. */
        LOCAL_FIRST,
        /** The same, but as {@link #SOONEST} for a device that hurries. */
        THRIFTY,
        /** So that it is finished soonest. A task without a deadline is always divided so. */
        SOONEST
    }

    /**
     * How a task is divided between its device and the server.
     *
     * @param serverStartS when a core starts on the bits that are sent
     * @param spread whether one core would be late, so that they must be sent at once and computed on several
     */
    record Placement(Request request, double sentBits, double serverStartS, boolean spread) {
        Placement(Request request, double sentBits, double serverStartS) {
            this(request, sentBits, serverStartS, false);
        }

        double localBits() {
            return request.bits() - sentBits;
        }
    }

    private static final int HALVINGS = 12;

    /** Times this close count as equal. */
    private static final double ACCURACY_S = 1e-10;

    private final Problem problem;
    private final List<OperatingPoint> points;
    private final Split split;
    private final double sendingShare;
    private final double[] cpuFreeS;
    private final double[] sentS;

    private final List<Placement> placements = new ArrayList<>();
    private double airUsedS;
    private Cores cores;
    private double weight;

    /** Bits that are sent must be computed within {@code sendingShare} of the time to their deadline. */
    ListSchedule(Problem problem, List<OperatingPoint> points, Split split, double sendingShare) {
        this.problem = problem;
        this.points = points;
        this.split = split;
        this.sendingShare = sendingShare;
        this.cpuFreeS = new double[points.size()];
        this.sentS = new double[points.size()];
        this.cores = new Cores(problem.cores());
    }

    List<Placement> placements() {
        return placements;
    }

    List<Request> requests() {
        return placements.stream().map(Placement::request).toList();
    }

    /** The same tasks, each finished soonest, if all are then still in time. */
    ListSchedule soonest() {
        ListSchedule soonest = new ListSchedule(problem, points, Split.SOONEST, 1);
        return soonest.placeAll(requests()) ? soonest : this;
    }

    /** Each user's placements, in their order. */
    List<List<Placement>> byUser() {
        List<List<Placement>> byUser = new ArrayList<>(points.size());
        points.forEach(point -> byUser.add(new ArrayList<>()));
        placements.forEach(placed -> byUser.get(placed.request().user()).add(placed));
        return byUser;
    }

    List<OperatingPoint> points() {
        return points;
    }

    /** Of the tasks that were placed. */
    double weight() {
        return weight;
    }

    /** Places tasks until one does not fit, and returns whether all did. */
    boolean placeAll(List<Request> requests) {
        for (Request request : requests) {
            if (!place(request)) {
                return false;
            }
        }
        return true;
    }

    /** Places a task after the others, if it is then in time. */
    boolean place(Request request) {
        return place(request, request.dueS()) || place(request, request.exactDueS());
    }

    private boolean place(Request request, double dueS) {
        int m = request.user();
        double localBps = request.computable() ? points.get(m).localBps() : 0;
        double sentBits = leastSentBits(request, localBps, dueS);
        if (sentBits > 0 && !inTime(serverDoneS(request, sentBits), dueS)) {
            return spread(request, sentBits, dueS);
        }
        if (goesSoonest(request)
                && sentBits < request.bits()
                && !problem.sendsSlivers(request, points.get(m), localBps)) {
            double soonest = soonest(request, localBps, sentBits);
            sentBits =
                    soonest >= request.sliverBits() && inTime(serverDoneS(request, soonest), dueS) ? soonest : sentBits;
        }
        double serverStartS = 0;
        if (sentBits > 0) {
            // While a device waits for the next frame's energy, the air and the server are free for others.
            double doneS = sharedDoneS(m, sentBits);
            serverStartS = doneS - sentBits * problem.serverSPerBit(m);
            cores.takeUntil(doneS);
        }
        add(new Placement(request, sentBits, serverStartS));
        return true;
    }

    /** A whole task that its CPU can finish is not staked on a link that may fail. */
    private boolean goesSoonest(Request request) {
        Sender sender = problem.senders().get(request.user());
        return !(sender.fearsOutage() && problem.wholeTasks())
                && (split == Split.SOONEST || !request.hasDeadline() || (split == Split.THRIFTY && sender.hurries()));
    }

    /**
     * Places a task for which one core is too slow, if several are not. Each frame's part of it is a job of its own, and
     * takes the next free core.
     */
    private boolean spread(Request request, double sentBits, double dueS) {
        int m = request.user();
        if (cores.count() == 1 || !canSend(request) || problem.slowerThanServer(m, points.get(m))) {
            return false;
        }
        double slotS = Math.min(problem.airS(), points.get(m).longestSlotS());
        double frameBits = points.get(m).sentBps() * slotS;
        double sentFrames = Math.max(airUsedS / problem.airS(), sentS[m] / slotS);
        double firstFrames = sentFrames;
        double lastFrames = sentFrames + sentBits / frameBits;
        Cores taken = new Cores(cores);
        double firstStartS = Double.POSITIVE_INFINITY;
        do {
            double untilFrames = Math.min(lastFrames, Math.floor(sentFrames + 1e-9) + 1);

            double arrivalS = Math.max(
                    problem.timeOf(untilFrames * slotS, slotS), sharedArrivalS((untilFrames - firstFrames) * slotS));
            double startS = Math.max(taken.firstFreeS(), arrivalS);
            double doneS = startS + (untilFrames - sentFrames) * frameBits * problem.serverSPerBit(m);
            if (!inTime(doneS, dueS)) {
                return false;
            }
            taken.takeUntil(doneS);
            firstStartS = Math.min(firstStartS, startS);
            sentFrames = untilFrames;
        } while (sentFrames < lastFrames - 1e-9);
        cores = taken;
        add(new Placement(request, sentBits, firstStartS, true));
        return true;
    }

    /** Takes the air and the CPU for a task. */
    private void add(Placement placed) {
        int m = placed.request().user();
        if (placed.sentBits() > 0) {
            airUsedS += placed.sentBits() / points.get(m).sentBps();
            sentS[m] += placed.sentBits() / points.get(m).sentBps();
        }
        cpuFreeS[m] +=
                placed.localBits() > 0 ? placed.localBits() / points.get(m).localBps() : 0;
        weight += placed.request().weight();
        placements.add(placed);
    }

    /** Adds tasks to work on last, although they would be late: for the CPU, and for a radio that may do better than its mean. */
    ListSchedule withSpareTimeFor(List<Request> requests) {
        for (Request request : requests) {
            OperatingPoint point = points.get(request.user());
            boolean sends = canSend(request) && !problem.sendsSlivers(request, point, point.localBps());
            placements.add(new Placement(
                    request.dueAt(Double.POSITIVE_INFINITY), sends ? request.bits() : 0, cores.firstFreeS()));
        }
        return this;
    }

    /** What the device cannot compute by a time; nothing if it can just meet the deadline alone. */
    private double leastSentBits(Request request, double localBps, double dueS) {
        double freeS = cpuFreeS[request.user()];
        if (localBps > 0 && freeS + request.bits() / localBps <= request.exactDueS() + ACCURACY_S) {
            return 0;
        }
        return localBps == 0 || problem.wholeTasks()
                ? request.bits()
                : request.bits() - localBps * Math.max(0, dueS - freeS);
    }

    private boolean inTime(double doneS, double dueS) {
        return Double.isFinite(doneS) && doneS + problem.sharingS() <= sendingShare * dueS + ACCURACY_S;
    }

    /** The bits to send, at least {@code leastBits}, for the device and the server to finish together. */
    private double soonest(Request request, double localBps, double leastBits) {
        double localDoneS = cpuFreeS[request.user()] + request.bits() / localBps;
        if (problem.wholeTasks()) {
            return serverDoneS(request, request.bits()) < localDoneS ? request.bits() : 0;
        }
        double low = leastBits;
        double high = request.bits();
        if (cores.firstFreeS() >= localDoneS - low / localBps) {
            return low;
        }
        if (serverDoneS(request, high) <= localDoneS - (high - request.sliverBits()) / localBps) {
            return high;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double bits = (low + high) / 2;
            if (serverDoneS(request, bits) <= localDoneS - bits / localBps) {
                low = bits;
            } else {
                high = bits;
            }
        }
        return low;
    }

    /**
     * When the server would finish some bits of a task. Each frame's part becomes a job as its slot ends, and the last
     * bit is done no sooner than any part's arrival plus the work from there on. That sum is linear between the second
     * part and the last but one, so four parts settle it.
     */
    private double serverDoneS(Request request, double bits) {
        int m = request.user();
        if (!canSend(request)) {
            return Double.POSITIVE_INFINITY;
        }
        double doneS = sharedDoneS(m, bits);
        double slotS = points.get(m).longestSlotS();
        return slotS < problem.airS()
                ? Math.max(doneS, partsDoneS(m, sentS[m], bits, slotS, usedS -> problem.timeOf(usedS, slotS)))
                : doneS;
    }

    /** The same, if the device never had to wait for energy. Short slots still make small jobs, which can start sooner. */
    private double sharedDoneS(int user, double bits) {
        double slotS = points.get(user).longestSlotS();
        double doneS = partsDoneS(user, airUsedS, bits, problem.airS(), usedS -> problem.timeOf(usedS, problem.airS()));
        if (slotS < problem.airS()) {
            doneS = Math.min(
                    doneS, partsDoneS(user, sentS[user], bits, slotS, usedS -> sharedArrivalS(usedS - sentS[user])));
        }
        return Math.max(cores.firstFreeS() + bits * problem.serverSPerBit(user), doneS);
    }

    /** When there has been so much more air time than the placed tasks take. */
    private double sharedArrivalS(double moreS) {
        return problem.timeOf(airUsedS + moreS, problem.airS());
    }

    /**
     * For bits that are sent once {@code fromS} of air time has passed, in parts of {@code eachS}.
     *
     * @param timeOf the time by which an amount of that air time has passed
     */
    private double partsDoneS(int user, double fromS, double bits, double eachS, DoubleUnaryOperator timeOf) {
        double work = points.get(user).sentBps() * problem.serverSPerBit(user);
        double toS = fromS + bits / points.get(user).sentBps();
        double first = Math.floor(fromS / eachS + 1e-9);
        double last = Math.max(first, Math.ceil(toS / eachS - 1e-9) - 1);
        double doneS = 0;
        for (int i = 0; i < 4 && first + i <= last; i++) {
            double frame = i < 2 ? first + i : Math.max(first + i, last - 3 + i);
            double arrivalS = timeOf.applyAsDouble(Math.min(toS, (frame + 1) * eachS));
            doneS = Math.max(doneS, arrivalS + (toS - Math.max(fromS, frame * eachS)) * work);
        }
        return doneS;
    }

    private boolean canSend(Request request) {
        return request.sendable() && points.get(request.user()).sends() && problem.airS() > 0;
    }
}
