package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import slewsim.internal.solver.deadline.DeviceModel.OperatingPoint;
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

    private static final int HALVINGS = 12;

    /** Times this close count as equal. */
    private static final double ACCURACY_S = 1e-10;

    private final Problem problem;
    private final Resources shared;
    private final List<OperatingPoint> points;
    private final Split split;
    private final double sendingShare;
    private final double[] cpuFreeS;
    private final double[] sentS;

    private final List<Placement> placements = new ArrayList<>();
    private double airUsedS;
    private Cores cores;
    private double weight;
    private double placedBits;

    /** Bits that are sent must be computed within {@code sendingShare} of the time to their deadline. */
    ListSchedule(Problem problem, List<OperatingPoint> points, Split split, double sendingShare) {
        this.problem = problem;
        this.shared = problem.shared();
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

    List<List<Placement>> byUser() {
        return Placement.byUser(placements, points.size());
    }

    Problem problem() {
        return problem;
    }

    Stream<Request> leftOut() {
        Set<Long> placed = new HashSet<>();
        placements.forEach(one -> placed.add(one.request().task().id()));
        return problem.requests().stream()
                .filter(request -> !placed.contains(request.task().id()));
    }

    boolean holdsAll() {
        return placements.size() == problem.requests().size();
    }

    List<OperatingPoint> points() {
        return points;
    }

    /** Of the tasks that were placed. */
    double weight() {
        return weight;
    }

    /** The one with more weight. At equal weight, fewer bits leave more for the tasks to come. */
    ListSchedule orBetter(ListSchedule other) {
        boolean tied = Math.abs(other.weight - weight) <= 1e-12 * weight;
        boolean lighter = other.placements.size() == placements.size() && other.placedBits < placedBits;
        return (tied ? lighter : other.weight > weight) ? other : this;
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
        double localBps =
                request.task().computable(shared.mode()) ? points.get(m).localBps() : 0;
        double sentBits = leastSentBits(request, localBps, dueS);
        if (sentBits > 0 && !inTime(serverDoneS(request, sentBits), dueS)) {
            return spread(request, sentBits, dueS);
        }
        boolean hurried = split == Split.SOONEST
                || !request.hasDeadline()
                || (split == Split.THRIFTY && request.device().hurries());
        if (hurried && sentBits < request.bits() && !points.get(m).sendsSlivers(request, localBps, shared.frameS())) {
            double soonest = soonest(request, localBps, sentBits);
            sentBits =
                    soonest >= request.sliverBits() && inTime(serverDoneS(request, soonest), dueS) ? soonest : sentBits;
        }
        double serverStartS = 0;
        if (sentBits > 0) {
            // While a device waits for the next frame's energy, the air and the server are free for others.
            double doneS = sharedDoneS(m, sentBits);
            serverStartS = doneS - request.device().serverS(sentBits);
            cores.takeUntil(doneS);
        }
        add(new Placement(request, sentBits, serverStartS));
        return true;
    }

    /**
     * Places a task for which one core is too slow, if several are not. Each frame's part of it is a job of its own, and
     * takes the next free core.
     */
    private boolean spread(Request request, double sentBits, double dueS) {
        int m = request.user();
        if (cores.count() == 1
                || !canSend(request)
                || request.device().serverS(points.get(m).sustainedBps()) < 1) {
            return false;
        }
        double slotS = Math.min(shared.airS(), points.get(m).longestSlotS());
        double frameBits = points.get(m).sentBps() * slotS;
        double sentFrames = Math.max(airUsedS / shared.airS(), sentS[m] / slotS);
        double firstFrames = sentFrames;
        double lastFrames = sentFrames + sentBits / frameBits;
        Cores taken = new Cores(cores);
        double firstStartS = Double.POSITIVE_INFINITY;
        do {
            double untilFrames = Math.min(lastFrames, Math.floor(sentFrames + 1e-9) + 1);

            double arrivalS = Math.max(
                    shared.timeOf(untilFrames * slotS, slotS), sharedArrivalS((untilFrames - firstFrames) * slotS));
            double startS = Math.max(taken.firstFreeS(), arrivalS);
            double doneS = startS + request.device().serverS((untilFrames - sentFrames) * frameBits);
            if (!inTime(doneS, dueS)) {
                return false;
            }
            taken.takeUntil(doneS);
            firstStartS = Math.min(firstStartS, startS);
            sentFrames = untilFrames;
        } while (sentFrames < lastFrames - 1e-9);
        cores = taken;
        add(new Placement(request, sentBits, firstStartS));
        return true;
    }

    /** Takes the air and the CPU for a task. */
    private void add(Placement placed) {
        int m = placed.user();
        if (placed.sentBits() > 0) {
            airUsedS += placed.sentBits() / points.get(m).sentBps();
            sentS[m] += placed.sentBits() / points.get(m).sentBps();
        }
        cpuFreeS[m] +=
                placed.localBits() > 0 ? placed.localBits() / points.get(m).localBps() : 0;
        weight += placed.request().weight();
        placedBits += placed.request().bits();
        placements.add(placed);
    }

    /** Adds tasks to work on last, although they would be late: for the CPU, and for a radio that may do better than its mean. */
    ListSchedule withSpareTimeFor(List<Request> requests) {
        for (Request request : requests) {
            OperatingPoint point = points.get(request.user());
            boolean sends = canSend(request) && !point.sendsSlivers(request, point.localBps(), shared.frameS());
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
        return localBps == 0 || shared.wholeTasks()
                ? request.bits()
                : request.bits() - localBps * Math.max(0, dueS - freeS);
    }

    private boolean inTime(double doneS, double dueS) {
        return Double.isFinite(doneS) && doneS + problem.sharingS() <= sendingShare * dueS + ACCURACY_S;
    }

    /** The bits to send, at least {@code leastBits}, for the device and the server to finish together. */
    private double soonest(Request request, double localBps, double leastBits) {
        double localDoneS = cpuFreeS[request.user()] + request.bits() / localBps;
        if (shared.wholeTasks()) {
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
        return slotS < shared.airS()
                ? Math.max(doneS, partsDoneS(m, sentS[m], bits, slotS, usedS -> shared.timeOf(usedS, slotS)))
                : doneS;
    }

    /** The same, if the device never had to wait for energy. Short slots still make small jobs, which can start sooner. */
    private double sharedDoneS(int user, double bits) {
        double slotS = points.get(user).longestSlotS();
        double doneS = partsDoneS(user, airUsedS, bits, shared.airS(), usedS -> shared.timeOf(usedS, shared.airS()));
        if (slotS < shared.airS()) {
            doneS = Math.min(
                    doneS, partsDoneS(user, sentS[user], bits, slotS, usedS -> sharedArrivalS(usedS - sentS[user])));
        }
        return Math.max(cores.firstFreeS() + problem.devices().get(user).serverS(bits), doneS);
    }

    /** When there has been so much more air time than the placed tasks take. */
    private double sharedArrivalS(double moreS) {
        return shared.timeOf(airUsedS + moreS, shared.airS());
    }

    /**
     * For bits that are sent once {@code fromS} of air time has passed, in parts of {@code eachS}.
     *
     * @param timeOf the time by which an amount of that air time has passed
     */
    private double partsDoneS(int user, double fromS, double bits, double eachS, DoubleUnaryOperator timeOf) {
        double work = problem.devices().get(user).serverS(points.get(user).sentBps());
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
        return request.task().sendable(shared.mode())
                && points.get(request.user()).sustainedBps() > 0;
    }
}
