package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import slewsim.internal.solver.deadline.FrameSchedule.Upload;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.internal.workload.server.ServerState;
import slewsim.internal.workload.server.ServerState.JobState;
import slewsim.model.Share;

/** The slots of this frame. Each user has one, and they come in the users' order. */
final class SlotPlan {
    /** Slots are this much longer than planned where there is room. A radio stops when it is done, so that is free. */
    static final double LEAST_HEADROOM = 0.1;

    /** A task that is due within this many frames has hardly a second chance, so its bits get this much headroom. */
    private static final double URGENT_FRAMES = 3;

    private static final double URGENT_HEADROOM = 2;

    /** The clock counts nanoseconds, and would drop a slot that is shorter than one. */
    private static final double SHORTEST_S = 3e-9;

    private final Problem problem;
    private final FrameSchedule work;
    private final List<OperatingPoint> points;
    private final List<Upload> uploads;
    private final double[] slotS;

    /** @param generous whether spare air time has no other use, and a later slot no cost */
    SlotPlan(Problem problem, FrameSchedule work, double headroom, boolean generous) {
        this.problem = problem;
        this.work = work;
        this.points = work.points();
        this.uploads = inTime(work.uploads());
        this.slotS = withHeadroom(Math.max(headroom, LEAST_HEADROOM), generous);
    }

    /** Each sender's share. */
    List<Share> shares() {
        List<List<Upload>> byUser = new ArrayList<>();
        work.points().forEach(point -> byUser.add(new ArrayList<>()));
        uploads.forEach(upload -> byUser.get(upload.request().user()).add(upload));
        List<Share> shares = new ArrayList<>();
        byUser.forEach(own -> shares.add(work.share(problem, shares.size(), slotS[shares.size()], own)));
        return shares;
    }

    /**
     * The parts that the server, by its true discipline, finishes in time in the order of the slots. A user whose part
     * would make another late sends no more in this frame.
     */
    private List<Upload> inTime(List<Upload> wanted) {
        List<Upload> kept = new ArrayList<>(wanted);
        int checked = 0;
        while (checked < kept.size() && !meetsDeadlines(kept, lengthsS(kept))) {
            checked = firstLate(kept, checked);
            int user = kept.get(checked).request().user();
            kept.subList(checked, kept.size())
                    .removeIf(upload -> upload.request().user() == user);
        }
        return kept;
    }

    /** By bisection, given that so many of the first parts are in time and that all of them are not. */
    private int firstLate(List<Upload> some, int inTime) {
        int low = inTime;
        int high = some.size();
        while (high - low > 1) {
            List<Upload> first = some.subList(0, (low + high) / 2);
            if (meetsDeadlines(first, lengthsS(first))) {
                low = first.size();
            } else {
                high = first.size();
            }
        }
        return low;
    }

    /** The longest of some ever shorter choices that keeps the parts in time. */
    private double[] withHeadroom(double headroom, boolean generous) {
        double[] exactS = lengthsS(uploads);
        double[] urgentS = lengthsS(uploads.stream()
                .filter(upload -> generous && upload.request().dueS() < URGENT_FRAMES * problem.frameS())
                .toList());
        for (IntToDoubleFunction extraS : List.<IntToDoubleFunction>of(
                m -> Math.max(headroom * exactS[m], URGENT_HEADROOM * urgentS[m]),
                m -> Math.max(headroom * exactS[m], URGENT_HEADROOM / 4 * urgentS[m]),
                m -> headroom * exactS[m],
                m -> headroom / 4 * exactS[m])) {
            double[] longerS = lengthened(exactS, extraS);
            if (meetsDeadlines(uploads, longerS)) {
                return longerS;
            }
        }
        return exactS;
    }

    /** Each slot with as much of its extra time as its energy and the air allow. */
    private double[] lengthened(double[] exactS, IntToDoubleFunction wantedS) {
        double[] extraS = new double[exactS.length];
        for (int m = 0; m < extraS.length; m++) {
            if (exactS[m] > 0) {
                double moreS = Math.max(wantedS.applyAsDouble(m), SHORTEST_S - exactS[m]);
                extraS[m] = Math.max(0, Math.min(moreS, points.get(m).longestSlotS() - exactS[m]));
            }
        }
        double spareS = Math.max(0, problem.airS() - StatUtils.sum(exactS));
        double totalS = StatUtils.sum(extraS);
        double kept = totalS > spareS ? spareS / totalS : 1;
        double[] longerS = new double[exactS.length];
        Arrays.setAll(longerS, m -> exactS[m] + kept * extraS[m]);
        return longerS;
    }

    private double[] lengthsS(List<Upload> some) {
        double[] lengthsS = new double[points.size()];
        some.forEach(upload -> lengthsS[upload.request().user()] +=
                upload.bits() / points.get(upload.request().user()).sentBps());
        return lengthsS;
    }

    /** Whether these parts are in time and make no queued job late, if each user takes the whole of its slot. */
    private boolean meetsDeadlines(List<Upload> some, double[] slotsS) {
        ServerState server = problem.server();
        double[] exactS = lengthsS(some);
        List<JobState> jobs = new ArrayList<>();
        double atS = server.timeS() + problem.frameS() - problem.airS();
        List<Upload> byUser = new ArrayList<>(some);
        byUser.sort(Comparator.comparingInt(upload -> upload.request().user()));
        for (Upload upload : byUser) {
            int m = upload.request().user();
            atS += upload.bits() / points.get(m).sentBps() * slotsS[m] / exactS[m];
            jobs.add(new JobState(
                    atS,
                    upload.bits() * problem.senders().get(m).device().cyclesPerBit(),
                    server.timeS() + upload.request().exactDueS()));
        }
        return server.hasRoomFor(jobs);
    }
}
